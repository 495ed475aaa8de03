package report

import (
	"encoding/xml"
	"fmt"
	"io"

	"github.com/drover-ml/drover/verifier"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
}

type junitRun struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases  []junitCase `xml:"testcase"`
	Output string      `xml:"system-out,omitempty"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	File    string        `xml:"file,attr,omitempty"`
	Line    int           `xml:"line,attr,omitempty"`
	Failure *junitProblem `xml:"failure"`
	Error   *junitProblem `xml:"error"`
}

type junitProblem struct {
	Type    string `xml:"type,attr"`
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// JUnit writes the report as JUnit XML: a suite for each file, a test case for
// each goal, and a case in error for each error diagnostic.
func JUnit(w io.Writer, r *verifier.Report) error {
	run, p := junitRun{Name: "drover"}, newPrinter(r, Style{})
	for i := range r.Files {
		suite := p.junitSuite(&r.Files[i])
		run.Tests += suite.Tests
		run.Failures += suite.Failures
		run.Errors += suite.Errors
		run.Suites = append(run.Suites, suite)
	}
	document, err := xml.MarshalIndent(run, "", "  ")
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, document)
	return err
}

func (p *printer) junitSuite(file *verifier.File) junitSuite {
	suite := junitSuite{Name: file.Path}
	for _, goal := range file.Goals {
		test := junitCase{Name: goal.ID, Class: file.Path, File: goal.Span.Path, Line: goal.Span.Line}
		if goal.Status != verifier.Proved {
			p.openGoal(goal)
			test.Failure = &junitProblem{string(goal.Status), headline(goal), p.take()}
			suite.Failures++
		}
		suite.Cases = append(suite.Cases, test)
	}
	for _, d := range file.Diagnostics {
		p.diagnostic(d)
		if d.Severity != verifier.SeverityError {
			suite.Output += p.take()
			continue
		}
		suite.Errors++
		suite.Cases = append(suite.Cases, junitCase{
			Name: fmt.Sprintf("%s error %d", d.Code, suite.Errors), Class: file.Path,
			File: d.Span.Path, Line: d.Span.Line,
			Error: &junitProblem{d.Code, d.Message, p.take()},
		})
	}
	p.verdict(file)
	suite.Output += p.take()
	suite.Tests = len(suite.Cases)
	return suite
}

// take returns what has been printed, and starts afresh.
func (p *printer) take() string {
	defer p.out.Reset()
	return p.out.String()
}
