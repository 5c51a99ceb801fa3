module github.com/kugiri-nlp/kugiri/dict/kagome/peertest

go 1.26.0

require (
	github.com/ikawaha/kagome-dict v1.1.6
	github.com/ikawaha/kagome-dict/ipa v1.2.5
	github.com/ikawaha/kagome-dict/uni v1.2.5
	github.com/ikawaha/kagome/v2 v2.10.2
	github.com/kugiri-nlp/kugiri v0.0.0
)

require (
	github.com/blevesearch/segment v0.9.1 // indirect
	github.com/clipperhouse/uax29/v2 v2.7.0 // indirect
	golang.org/x/sys v0.50.0 // indirect
	golang.org/x/text v0.44.0 // indirect
)

replace github.com/kugiri-nlp/kugiri => ../../..
