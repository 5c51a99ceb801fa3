// Package kugiribeam runs kugiri in Apache Beam pipelines, for corpora too large
// for one machine. Its results are those of the tokenize command.
//
// [ReadLines] reads text files. [Tokenize], [JSONLines] and [CountWords] analyse
// lines, and [Job] is a whole pipeline from files to files. The dictionaries
// travel in the worker's binary and the options with the transform. A worker
// process builds one tokenizer for each distinct config, and its threads share it.
//
// A faulty config, user entry or file name is an error when the pipeline is built.
//
// The package registers no runner and no file system: import those that you use.
package kugiribeam
