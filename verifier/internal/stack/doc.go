// Package stack lets deep recursion run within a browser's small stack. It computes nothing.
package stack
