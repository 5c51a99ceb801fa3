// Package kugiribleve puts kugiri in a bleve index. Importing it registers
// [Japanese], [English], [Mixed] and [Plain], each as an analyzer and as a
// tokenizer. Each name works as it is, and as the "type" of a custom analyzer or
// tokenizer, whose other keys change its settings.
//
// The settings are the JSON names of [config.Config], and:
//
//	dict              the path of a system dictionary, in place of IPAdic
//	user_dicts        the paths of user dictionaries
//	compounds         keep 関西国際空港 beside 関西, 国際 and 空港
//	standalone_terms  also give each word the terms that it has as a query; on by default
//
// An unknown key, or a value of the wrong type, is an error.
//
// Offsets count the bytes of the field, valid UTF-8 or not. Terms share no memory
// with the field or with each other. Time is linear in the field.
package kugiribleve
