//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// A slice is its address, its length and its capacity.
#define LEN 8
#define CAP 16

// RANK loads the right rank of the tip at p, or rareRank (in R9) if that is less.
#define RANK(p, r) \
	MOVL    tip_right(p), r \
	CMPL    r, R9           \
	CMOVLHI R9, r

// LEADER makes the tip at SI the i-th of the four, and moves SI to the next
// unless it is the last, at DI.
#define LEADER(i) \
	MOVQ    (SI), AX                        \
	MOVQ    8(SI), CX                       \
	MOVQ    AX, (kernel_leaders+16*i)(R8)   \
	MOVQ    CX, (kernel_leaders+16*i+8)(R8) \
	ADDQ    $tip__size, SI                  \
	CMPQ    SI, DI                          \
	CMOVQHI DI, SI

// func pruneTips(k *kernel, tips *[]tip)
TEXT ·pruneTips(SB), NOSPLIT, $0-16
	MOVQ k+0(FP), R8
	MOVQ tips+8(FP), R11
	MOVQ (R11), R12      // the first tip
	MOVQ LEN(R11), R13
	SHLQ $4, R13
	JZ   none
	ADDQ R12, R13        // past the last
	MOVL $const_rareRank, R9

	// BX = the least of cost<<rankBits | rank.
	MOVQ $0x7fffffffffffffff, BX
	MOVQ R12, SI

least:
	MOVQ    tip_cost(SI), AX
	SHLQ    $const_rankBits, AX
	RANK(SI, CX)
	ORQ     CX, AX
	CMPQ    AX, BX
	CMOVQLE AX, BX
	ADDQ    $tip__size, SI
	CMPQ    SI, R13
	JB      least

	MOVL BX, DX
	ANDL R9, DX
	SHLL $const_rankBits, DX
	ADDQ kernel_bounds(R8), DX // the best tip's row of bounds
	SARQ $const_rankBits, BX
	ADDQ $0xFF, BX
	MOVQ R12, SI
	MOVQ R12, DI

filter:
	// Every tip is copied to DI, which moves on only if the tip can still win.
	MOVQ    tip_cost(SI), AX
	MOVQ    tip_node(SI), R10
	RANK(SI, CX)
	MOVQ    AX, tip_cost(DI)
	MOVQ    R10, tip_node(DI)
	MOVBLZX (DX)(CX*1), CX
	SHLL    $8, CX
	ADDQ    BX, CX
	LEAQ    tip__size(DI), R10
	CMPQ    AX, CX
	CMOVQLE R10, DI
	ADDQ    $tip__size, SI
	CMPQ    SI, R13
	JB      filter

	MOVQ DI, AX
	SUBQ R12, AX
	SHRQ $4, AX
	MOVQ AX, LEN(R11)
	JZ   none
	MOVQ AX, kernel_kept(R8)

	MOVQ R12, SI
	SUBQ $tip__size, DI
	LEADER(0)
	LEADER(1)
	LEADER(2)
	LEADER(3)
	RET

none:
	MOVQ $0, kernel_kept(R8)
	RET

#define K(field) (Viterbi_kernel+field)(R14)
#define F(field) (Viterbi_frontier+field)(R14)
#define L(i, field) (Viterbi_kernel+kernel_leaders+16*i+field)(R14)

// RIVAL is one turn of the loop in cheapest, for the i-th of the four tips,
// whose column is at col. AX is the row's offset, BX the least cost, CX its node.
#define RIVAL(i, col) \
	MOVWQSX (col)(AX*2), DX    \
	ADDQ    L(i, tip_cost), DX \
	CMPQ    DX, BX             \
	CMOVQLE DX, BX             \
	CMOVLLE L(i, tip_node), CX

// func connectMatches(v *Viterbi, matches []triestore.Match, entries []lexicon.Entry, mark uint32) int
//
// R8 to R11: the four columns. SI: the entry, and R15 its number. DI: where the
// next tip goes. R12: where the next node goes, and R13 its number.
TEXT ·connectMatches(SB), NOSPLIT, $40-72
	MOVQ v+0(FP), R14
	MOVQ matches_len+16(FP), AX
	MOVQ AX, ret+64(FP)
	CMPQ K(kernel_kept), $0
	JEQ  done
	MOVQ K(kernel_costs), AX
	MOVL L(0, tip_right), R8
	MOVL L(1, tip_right), R9
	MOVL L(2, tip_right), R10
	MOVL L(3, tip_right), R11
	LEAQ (AX)(R8*2), R8
	LEAQ (AX)(R9*2), R9
	LEAQ (AX)(R10*2), R10
	LEAQ (AX)(R11*2), R11
	MOVQ (Viterbi_nodes+LEN)(R14), R13
	LEAQ (R13)(R13*2), R12
	SHLQ $3, R12
	ADDQ Viterbi_nodes(R14), R12

match:
	MOVQ ret+64(FP), AX
	SHLQ $4, AX
	ADDQ matches_base+8(FP), AX
	MOVQ -16(AX), R15           // its first entry
	MOVQ -8(AX), BX             // its length
	LEAQ -1(BX), AX
	CMPQ AX, $(const_ringSize-1)
	JAE  done
	CMPQ R15, entries_len+40(FP)
	JAE  done
	LEAQ const_maxGroup(R13), AX
	CMPQ AX, (Viterbi_nodes+CAP)(R14)
	JA   done

	// X0 = the start and the end, as a node has them.
	MOVQ       F(frontier_pos), X0
	ADDQ       F(frontier_pos), BX
	MOVQ       BX, X1
	PUNPCKLQDQ X1, X0
	MOVQ       F(frontier_furthest), AX
	CMPQ       AX, BX
	CMOVQLT    BX, AX
	MOVQ       AX, F(frontier_furthest)

	MOVBLZX BX, BX
	LEAQ    (BX)(BX*2), BX
	LEAQ    (Viterbi_frontier+frontier_ring)(R14)(BX*8), BX
	MOVQ    BX, list-8(SP)
	MOVQ    LEN(BX), DI
	MOVQ    CAP(BX), AX
	SHLQ    $4, DI
	SHLQ    $4, AX
	ADDQ    (BX), DI
	ADDQ    (BX), AX
	MOVQ    AX, listEnd-16(SP)

	LEAQ    const_maxGroup(R15), AX
	CMPQ    AX, entries_len+40(FP)
	CMOVQHI entries_len+40(FP), AX
	MOVQ    entries_base+32(FP), CX
	LEAQ    (AX)(AX*2), AX
	LEAQ    (CX)(AX*4), AX
	MOVQ    AX, groupEnd-24(SP)
	LEAQ    (R15)(R15*2), SI
	LEAQ    (CX)(SI*4), SI
	ORL     mark+56(FP), R15

entry:
	// Until the lengths are stored below, giving up leaves no trace of the match.
	CMPQ    DI, listEnd-16(SP)
	JAE     done
	MOVWLZX const_leftAt(SI), AX
	CMPQ    AX, K(kernel_lefts)
	JAE     done
	IMULQ   K(kernel_rights), AX
	MOVWQSX (R8)(AX*2), BX
	ADDQ    L(0, tip_cost), BX
	MOVL    L(0, tip_node), CX
	RIVAL(1, R9)
	RIVAL(2, R10)
	RIVAL(3, R11)
	CMPQ    K(kernel_kept), $4
	JA      more

chosen:
	MOVWQSX const_costAt(SI), DX
	ADDQ    DX, BX
	MOVWLZX const_rightAt(SI), DX
	CMPQ    DX, K(kernel_rights)
	JAE     done
	SHLQ    $32, DX
	ORQ     R13, DX
	MOVQ    BX, tip_cost(DI)
	MOVQ    DX, tip_node(DI)   // and tip_right
	MOVOU   X0, node_start(R12)
	MOVL    R15, node_entry(R12)
	MOVL    CX, node_previous(R12)
	ADDQ    $tip__size, DI
	ADDQ    $node__size, R12
	INCQ    R13
	MOVWLZX const_linksAt(SI), DX
	ANDL    $7, DX             // the step
	JZ      commit
	ADDL    DX, R15
	LEAQ    (DX)(DX*2), DX
	LEAQ    (SI)(DX*4), SI
	CMPQ    SI, groupEnd-24(SP)
	JB      entry

commit:
	MOVQ list-8(SP), BX
	SUBQ (BX), DI
	SHRQ $4, DI
	MOVQ DI, LEN(BX)
	MOVQ R13, (Viterbi_nodes+LEN)(R14)
	DECQ ret+64(FP)
	JNZ  match

done:
	RET

more:
	// The tips beyond the four, as in cheapest. This borrows two registers.
	MOVQ    SI, entry-32(SP)
	MOVQ    DI, tip-40(SP)
	MOVBLZX F(frontier_pos), SI
	LEAQ    (SI)(SI*2), SI
	MOVQ    (Viterbi_frontier+frontier_ring)(R14)(SI*8), SI
	MOVQ    K(kernel_kept), DI
	SHLQ    $4, DI
	ADDQ    SI, DI
	ADDQ    $(4*tip__size), SI
	SHLQ    $1, AX
	ADDQ    K(kernel_costs), AX

another:
	MOVL    tip_right(SI), DX
	MOVWQSX (AX)(DX*2), DX
	ADDQ    tip_cost(SI), DX
	CMPQ    DX, BX
	CMOVQLE DX, BX
	CMOVLLE tip_node(SI), CX
	ADDQ    $tip__size, SI
	CMPQ    SI, DI
	JB      another
	MOVQ    entry-32(SP), SI
	MOVQ    tip-40(SP), DI
	JMP     chosen
