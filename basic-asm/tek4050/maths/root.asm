; The square root, by Newton's method at 16, 32 and 64 bits.

ROOT_DOUBT      equ     32              ; more than the 64-bit root can be out, in its last place

float_sqr:
        tst.l   d0
        beq     float_zero
        bpl.s   .positive
        note_size_error #SIZE_ROOT
.positive:
        begin_wide
        bsr     widen
        moveq   #0,d7
        moveq   #2,d4                   ; bring the fraction to 1/16..1/4, with an even exponent
        addq.w  #3,d6
        asr.w   #1,d6
        bcs.s   .even
        moveq   #3,d4
.even:  bsr     shift_right

        move.l  d0,d2                   ; the root of m is near 3/8 + 5m/8, for m from 1/4 to 1
        swap    d2
        move.w  d2,d3
        lsr.w   #2,d3
        add.w   d3,d2
        add.w   #$3000,d2
        rept    2
        move.l  d0,d3
        divu    d2,d3
        add.w   d3,d2
        roxr.w  #1,d2
        endr

        move.l  d0,d3
        divu    d2,d3
        move.l  d3,d4
        swap    d2
        clr.w   d2
        swap    d3
        cmp.l   d2,d3                   ; the same quotient with no remainder?
        bne.s   .inexact
        tst.l   d1
        bne.s   .inexact
        move.l  d2,d0
        bra     wide_result
.inexact:
        swap    d1
        move.w  d1,d4
        swap    d1
        swap    d2
        divu    d2,d4
        swap    d2
        move.w  d4,d3
        add.l   d3,d2
        roxr.l  #1,d2

        subq.w  #1,d6                   ; from here on, twice the root
        add.l   d2,d2
        bcc.s   .below_one
        moveq   #-1,d2
.below_one:
        moveq   #0,d3
        double64 d0,d1
        double64 d0,d1
        movem.l d0-d1,-(sp)
        cmp.l   d2,d0
        blo.s   .divide
        moveq   #-1,d2                  ; so close to 1 that the mean of 1 and the square will do
        moveq   #-1,d3
        bra.s   .mean
.divide:
        bsr     fraction_div
.mean:  add.l   d3,d1
        addx.l  d2,d0
        roxr.l  #1,d0
        roxr.l  #1,d1

        move.w  d1,d5
        sub.w   #SPARE_HALF-ROOT_DOUBT,d5
        and.w   #SPARE_MASK,d5
        cmp.w   #2*ROOT_DOUBT,d5
        bhi.s   .settled
        and.w   #~SPARE_MASK,d1         ; too near a tie to tell: square the tie itself
        or.w    #SPARE_HALF,d1
        move.l  d0,d2
        move.l  d1,d3
        bsr     exact_mul
        addq.w  #1,d3
        cmp.l   (sp),d0
        bne.s   .compared
        cmp.l   4(sp),d1
.compared:
        blo.s   .chosen
        subq.w  #2,d3
.chosen:
        move.l  d2,d0
        move.l  d3,d1
.settled:
        addq.l  #8,sp
        bra     wide_result

HYPOT_SHIFT     equ     600             ; brings any square into range
HYPOT_LIMIT     equ     400

float_hypot:
        bclr    #FLOAT_SIGN_BIT,d0
        bclr    #FLOAT_SIGN_BIT,d2
        cmp.l   d2,d0
        bhs.s   .ordered
        exg     d0,d2
        exg     d1,d3
.ordered:
        move.l  #FLOAT_ONE-(HYPOT_SHIFT<<HIDDEN_BIT),d4
        cmp.l   #FLOAT_ONE+(HYPOT_LIMIT<<HIDDEN_BIT),d0
        bhi.s   .scaled
        move.l  #FLOAT_ONE+(HYPOT_SHIFT<<HIDDEN_BIT),d4
        cmp.l   #FLOAT_ONE-(HYPOT_LIMIT<<HIDDEN_BIT),d0
        blo.s   .scaled
.plain: movem.l d2-d3,-(sp)
        bsr.s   float_square
        movem.l (sp),d2-d3
        movem.l d0-d1,(sp)
        move.l  d2,d0
        move.l  d3,d1
        bsr.s   float_square
        movem.l (sp)+,d2-d3
        bsr     float_add
        bra     float_sqr
.scaled:
        movem.l d2-d4,-(sp)
        move.l  d4,d2
        moveq   #0,d3
        bsr     float_mul
        movem.l (sp),d2-d3
        movem.l d0-d1,(sp)
        move.l  8(sp),d0
        moveq   #0,d1
        bsr     float_mul
        movem.l (sp)+,d2-d3
        bsr.s   .plain
        move.l  (sp)+,d2
        moveq   #0,d3
        bra     float_div

float_square:
        move.l  d0,d2
        move.l  d1,d3
        bra     float_mul
