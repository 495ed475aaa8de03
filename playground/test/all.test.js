// All the tests in one process, so that they share one browser.

import "./proving.test.js";
import "./work.test.js";
import "./layout.test.js";
import "./course.test.js";
