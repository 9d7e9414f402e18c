; The BIT calls, which treat a string as one binary number with its highest bits first.
;
; The source is at A2, with length D7.L. A result is built at A4, and stored when it is complete.

BITS_BAD_ARGUMENT equ   12
BITS_MAX_DISTANCE equ   65535

call_bitand:
        lea     .combine(pc),a6
        bra.s   bits_combine
.combine:
        and.b   d1,d0
        rts

call_bitor:
        lea     .combine(pc),a6
        bra.s   bits_combine
.combine:
        or.b    d1,d0
        rts

call_bitxor:
        lea     .combine(pc),a6
        bra.s   bits_combine
.combine:
        eor.b   d1,d0
        rts

; in:  A6 a routine that combines D1.B into D0.B
bits_combine:
        bsr     bits_source
        jsr     next_string
        movea.l a0,a3
        move.l  d0,d6
        cmp.l   d6,d7
        bhs.s   .ordered
        exg     d6,d7
        exg     a2,a3
.ordered:                               ; the shorter, at A3, has zeros on its left
        bsr     bits_target
        move.l  d7,d2
        bra.s   .count
.byte:  move.b  (a2)+,d0
        moveq   #0,d1
        cmp.w   d6,d2
        bhs.s   .padded
        move.b  (a3)+,d1
.padded:
        jsr     (a6)
        move.b  d0,(a0)+
.count: dbra    d2,.byte
        bra.s   bits_store

call_bitcmp:
        bsr     bits_source
        bsr     bits_target
        move.l  d7,d2
        bra.s   .count
.byte:  move.b  (a2)+,(a0)
        not.b   (a0)+
.count: dbra    d2,.byte

; Stores the result in the variable at A5.
bits_store:
        movea.l a5,a1
        movea.l a4,a0
        move.l  d7,d0
        jmp     store_string

call_bitrot:
        bsr     bits_source
        movea.l argument_variable,a3
        bsr     bits_distance
        bsr     bits_target
        cmpa.l  a3,a5
        beq     bits_bad_argument
        move.l  d7,d5
        bra.s   bits_move

call_bitshi:
        bsr     bits_source
        bsr     bits_distance
        bsr     bits_target
        moveq   #0,d5

; Moves the bits D6.L places to the left.
; in:  D5.L the length if they go round, else 0
bits_move:
        moveq   #7,d3
        and.w   d6,d3
        asr.l   #3,d6                   ; the place in the source of the next byte
        move.l  d7,d2
        bsr.s   .fetch
        bra.s   .count
.byte:  lsl.w   #8,d0
        bsr.s   .fetch
        move.w  d0,d1
        lsl.w   d3,d1
        lsr.w   #8,d1
        move.b  d1,(a0)+
.count: dbra    d2,.byte
        bra.s   bits_store
.fetch: clr.b   d0
.place: cmp.l   d7,d6
        bhs.s   .outside
        move.b  (a2,d6.l),d0
.step:  addq.l  #1,d6
        rts
.outside:
        tst.l   d5
        beq.s   .step
        sub.l   d5,d6
        bpl.s   .place
.below: add.l   d5,d6
        bmi.s   .below
        bra.s   .place

call_bittes:
        bsr.s   bits_source
        bsr.s   bits_find
        jsr     argument_kind
        cmp.w   #STRING_ARGUMENT,d0
        beq     bits_bad_argument
        jsr     next_target
        movea.l a1,a5
        jsr     no_more_arguments
        moveq   #0,d0
        btst    d6,(a2)
        beq.s   .store
        move.l  #FLOAT_ONE,d0
.store: moveq   #0,d1
        movea.l a5,a1
        jmp     store_number

call_bitset:
        bsr.s   bits_source
        tst.l   argument_variable
        beq.s   bits_bad_argument
        bsr.s   bits_find
        jsr     next_number
        move.l  d0,d7
        jsr     no_more_arguments
        bclr    d6,(a2)
        move.l  d7,d0
        jsr     float_truth
        beq.s   .done
        bset    d6,(a2)
.done:  rts

; Takes the source.
bits_source:
        jsr     next_string
        movea.l a0,a2
        move.l  d0,d7
        rts

; Takes a number of bits.
; out: D6.L
bits_distance:
        jsr     next_integer
        move.l  d0,d6
        add.l   #BITS_MAX_DISTANCE,d0
        cmp.l   #2*BITS_MAX_DISTANCE,d0
        bhi.s   bits_bad_argument
        rts

; Takes a bit's number, counted from 1 at the right.
; out: A2 its byte; D6 its number there, in the low three bits
bits_find:
        bsr.s   bits_distance
        subq.l  #1,d6
        move.l  d6,d0
        lsr.l   #3,d0
        sub.l   d0,d7
        bls.s   bits_bad_argument
        lea     -1(a2,d7.l),a2
        rts

bits_bad_argument:
        moveq   #BITS_BAD_ARGUMENT,d0
        jmp     basic_error

; Takes the last argument, a string variable, and makes room for the result.
; out: A5 the variable; A0 and A4 the room
bits_target:
        jsr     argument_kind
        cmp.w   #STRING_ARGUMENT,d0
        bne.s   bits_bad_argument
        jsr     next_target
        movea.l a1,a5
        jsr     no_more_arguments
        move.l  d7,d0
        jsr     scratch_space
        movea.l a0,a4
        rts
