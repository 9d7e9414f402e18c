; From a number to text.

TOO_MANY_DIGITS equ     10000000
LOG10_OF_2      equ     19728           ; in units of 2^-16
SMALLEST_PLAIN  equ     -2              ; the power of ten below which an exponent is shown

; Writes the accumulator as PRINT shows it.
; out: A1 the text, D1.W its length. Changes A0 too.
format_number:
        lea     number_text,a1
        move.b  #' ',(a1)+
        tst.b   d1
        bne     .float
        cmpi.l  #TOO_MANY_DIGITS,d0
        bcs     .whole
        bsr     whole_to_float
.float: tst.l   d1
        bpl     .digits
        move.b  #'-',-1(a1)
.digits:
        bsr     significant_digits
        lea     digit_text+DIGITS,a0
        moveq   #DIGITS+1,d3            ; becomes the number of digits without the last zeros
.zero:  subq.w  #1,d3
        cmpi.b  #'0',-(a0)
        beq     .zero
        lea     digit_text,a0
        cmpi.w  #DIGITS,d2
        bge     .scientific
        cmpi.w  #SMALLEST_PLAIN,d2
        blt     .scientific
        tst.w   d2
        bmi     .fraction
.before_point:
        move.b  (a0)+,(a1)+
        subq.w  #1,d3
        dbra    d2,.before_point
        bsr     .after_point
        bra     measure_number_text
.fraction:
        move.b  #'.',(a1)+
        addq.w  #1,d2
        beq     .tenths
        move.b  #'0',(a1)+
.tenths:
        bsr     .rest
        bra     measure_number_text
.scientific:
        move.b  (a0)+,(a1)+
        subq.w  #1,d3
        bsr     .after_point
        move.b  #'E',(a1)+
        move.b  #'+',(a1)+
        ext.l   d2
        bpl     .exponent
        move.b  #'-',-1(a1)
        neg.l   d2
.exponent:
        divu    #10,d2
        addi.l  #'0'<<16|'0',d2
        move.b  d2,(a1)+
        swap    d2
        move.b  d2,(a1)+
        bra     measure_number_text
.after_point:
        tst.w   d3
        ble     .done
        move.b  #'.',(a1)+
.rest:  move.b  (a0)+,(a1)+
        subq.w  #1,d3
        bne     .rest
.done:  rts
.whole: bsr     format_unsigned

; in:  A1 the end of what has been written in number_text
; out: A1 its start, D1.W its length
measure_number_text:
        move.w  a1,d1
        lea     number_text,a1
        sub.w   a1,d1
        rts

; Rounds a float to seven digits, and writes them in digit_text.
; out: D2.W the power of ten of the first. Changes A0 too.
significant_digits:
        move.l  a1,-(sp)
        moveq   #0,d2
        move.b  d1,d2
        subi.w  #BIAS+1,d2
        muls    #LOG10_OF_2,d2
        swap    d2
        movea.w d2,a1                   ; the power, or one less
        push_number
.scale: moveq   #DIGITS-1,d2
        sub.w   a1,d2
        bsr     scale_by_ten
        move.w  #WHOLE_EXPONENT,d4
        sub.w   d1,d4
        moveq   #0,d1
        lsr.l   d4,d0
        addx.l  d1,d0
        cmpi.l  #TOO_MANY_DIGITS,d0
        bcs     .write
        addq.w  #1,a1
        movem.l (sp),d0-d1
        bra     .scale
.write: addq.l  #8,sp
        move.w  a1,d4
        lea     digit_text,a1
        bsr     format_unsigned
        move.w  d4,d2
        movea.l (sp)+,a1
        rts

; in:  D0.L a number from 0 to 2^31-1, A1 where to write it
; out: A1 past it. Changes D0-D2 and A0.
format_unsigned:
        lea     digit_pairs(pc),a0
        cmpi.l  #10000,d0
        bcs     .short
        cmpi.l  #100000000,d0
        bcc     .long
        divu    #10000,d0
        move.l  d0,d2
        ext.l   d0
        bsr     .short
.low:   clr.w   d2
        swap    d2
        move.l  d2,d0
.four:  divu    #100,d0
        bsr     .two
        swap    d0
        bra     .two
.short: cmpi.w  #100,d0
        bcs     .tiny
        divu    #100,d0
        bsr     .tiny
        swap    d0
        bra     .two
.tiny:  cmpi.w  #10,d0
        bcc     .two
        addi.b  #'0',d0
        move.b  d0,(a1)+
        rts
.two:   add.w   d0,d0
        move.b  0(a0,d0.w),(a1)+
        move.b  1(a0,d0.w),(a1)+
        rts
.long:  move.l  d0,d2
        moveq   #-1,d0
        move.l  #100000000,d1
.count: addq.w  #1,d0
        sub.l   d1,d2
        bcc     .count
        add.l   d1,d2
        bsr     .tiny
        divu    #10000,d2
        moveq   #0,d0
        move.w  d2,d0
        bsr     .four
        bra     .low

digit_pairs:
        rept    100,pair
        db      '0'+pair/10,'0'+pair%10
        endr

; in:  D0.B from 0 to 15
; out: D0.B its hex digit
digit_character:
        cmpi.b  #10,d0
        bcs     .decimal
        addq.b  #'A'-'9'-1,d0
.decimal:
        addi.b  #'0',d0
        rts
