package xorshift

import (
	"strings"

	"github.com/kugiri-nlp/kugiri/internal/trie"
)

// Lookup returns the id of key.
func (t *Trie) Lookup(key string) (id int, ok bool) {
	node, depth := t.descend(key)
	c := t.cells[node]
	if c.hasTail() {
		if id = t.id(node); t.tails.at(c, id) == key[depth:] {
			return id, true
		}
	} else if depth == len(key) && c.isKey() {
		return t.id(node), true
	}
	return 0, false
}

// descend follows text as far as there are edges, and returns the last node
// and the number of bytes that led to it.
func (t *Trie) descend(text string) (node uint32, depth int) {
	node, depth = t.start(text)
	for ; depth < len(text); depth++ {
		word := t.hash.first(node, text[depth])
		child := t.hash.slot(word)
		if t.cells[child]&tagMask != tag(word, 1) {
			c := t.cells[node]
			if !c.admits(text[depth]) {
				break
			}
			if child = t.reprobe(word, c.bound()); child == root {
				break
			}
		}
		node = child
	}
	return node, depth
}

// AppendPrefixes appends the keys that text starts with, shortest first.
func (t *Trie) AppendPrefixes(dst []trie.Match, text string) []trie.Match {
	node, depth := t.start(text)
	c := t.cells[node]
	for {
		if c.isKey() {
			dst = append(dst, trie.Match{ID: t.id(node), Len: depth})
		}
		if depth >= len(text) || !c.admits(text[depth]) {
			break
		}
		// The step is spelled out because Trie.child is too large to inline.
		word := t.hash.first(node, text[depth])
		if node = t.hash.slot(word); t.cells[node]&tagMask != tag(word, 1) {
			if node = t.reprobe(word, c.bound()); node == root {
				return dst
			}
		}
		c = t.cells[node]
		depth++
	}
	if c.hasTail() {
		id := t.id(node)
		if tail := t.tails.at(c, id); strings.HasPrefix(text[depth:], tail) {
			dst = append(dst, trie.Match{ID: id, Len: depth + len(tail)})
		}
	}
	return dst
}

// child returns the node that an edge leads to, or root if there is none.
func (t *Trie) child(node uint32, label byte) uint32 {
	c := t.cells[node]
	if !c.admits(label) {
		return root
	}
	word := t.hash.first(node, label)
	if slot := t.hash.slot(word); t.cells[slot]&tagMask == tag(word, 1) {
		return slot
	}
	return t.reprobe(word, c.bound())
}

// reprobe goes on looking for a child after its first probe has failed.
func (t *Trie) reprobe(word uint64, bound uint32) uint32 {
	for probe := uint32(2); probe <= bound; probe++ {
		word = t.hash.next(word)
		if slot := t.hash.slot(word); t.cells[slot]&tagMask == tag(word, probe) {
			return slot
		}
	}
	return root
}
