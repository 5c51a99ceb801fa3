// Package corpora brings text in, a line or a block of lines at a time.
//
// A line may be of any length: time and memory are linear in it. The lines
// depend only on the bytes, never on how reads divide them, and a line sent
// down an open pipe is delivered as soon as its end arrives.
package corpora
