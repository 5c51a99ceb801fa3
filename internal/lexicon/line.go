package lexicon

// AppendLine appends a word, a tab, the feature text and a newline: MeCab's default
// format. It may overwrite dst's spare capacity. Copying whole blocks and then
// cutting them short saves the branches on length that each append would take.
func (w Word) AppendLine(dst []byte, word string) []byte {
	const block = 64
	dst = append(append(dst, word...), '\t')
	if t := w.table; t != nil && cap(dst)-len(dst) > 4*block {
		e := &t.Entries[w.index]
		h, end := t.head(*e), uint64(len(t.text))
		if h.Length <= block && uint64(h.Offset)+block <= end && uint64(e.Tail)+2+2*block <= end {
			record, out := (*[2 + 2*block]byte)(t.text[e.Tail:]), (*[4 * block]byte)(dst[len(dst):cap(dst)])
			if repeat, length := uint(record[0]), uint(record[1]); length <= block && repeat <= length {
				n := uint(h.Length) + length
				*(*[block]byte)(out[:]) = [block]byte(t.text[h.Offset:])
				*(*[block]byte)(out[h.Length:]) = [block]byte(record[2:])
				out[n] = ','
				*(*[block]byte)(out[n+1:]) = [block]byte(record[2+length-repeat:])
				n += repeat + (repeat+block-1)/block // and the comma, if there is a repeat
				out[n] = '\n'
				return dst[:len(dst)+int(n)+1]
			}
		}
	}
	return append(w.AppendFeature(dst), '\n')
}
