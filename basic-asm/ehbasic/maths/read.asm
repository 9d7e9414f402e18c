; From text to a number: for the compiler, INPUT, READ and VAL.

HUGE_EXPONENT   equ     100000          ; more than any string has digits to make up for

; Reads a sign and a number in any form, ignoring blanks. With no digits it is 0.
; in:  A0 the text, A1 its end
; out: D0/D1 the number, A0 at the first character that is no part of it
read_number:
        movem.l d6-d7,-(sp)
        bsr     read_sign
        move.b  d5,-(sp)
        bsr     read_unsigned
        move.b  (sp)+,d5
        movem.l (sp)+,d6-d7
        bne     number_negate
        rts

; out: D5.B not 0 if there was a minus sign
read_sign:
        bsr     peek_character
        cmpi.b  #'-',d4
        seq     d5
        beq     .take
        cmpi.b  #'+',d4
        bne     .done
.take:  addq.l  #1,a0
.done:  rts

; out: A0 past any blanks, D4.L the character there, or 0 at the end
peek_character:
        moveq   #0,d4
        cmpa.l  a1,a0
        beq     .done
        move.b  (a0),d4
        cmpi.b  #' ',d4
        bls     .blank
.done:  rts
.blank: addq.l  #1,a0
        beq     peek_character
        cmpi.b  #TAB,d4
        beq     peek_character
        subq.l  #1,a0
        rts

; in:  D4.B a character
; out: D4.B its value as a hex digit, or 16 or more
digit_value:
        subi.b  #'0',d4
        cmpi.b  #9,d4
        bls     .done
        addi.b  #'0',d4
        andi.b  #$FF-CASE_BIT,d4
        subi.b  #'A'-10,d4
        cmpi.b  #10,d4
        bcc     .done
        st      d4
.done:  rts

; D0 gathers as many digits as fit, and D6 the power of ten. D7 is 1 after the point.
read_unsigned:
        bsr     number_zero
        bsr     peek_character
        moveq   #16,d7
        cmpi.b  #'$',d4
        beq     read_radix
        moveq   #2,d7
        cmpi.b  #'%',d4
        beq     read_radix
        moveq   #0,d6
        moveq   #0,d7
        sf      d3                      ; set once a digit has not fitted
        bra     .run
.plain: addq.l  #1,a0                   ; a digit that is sure to fit
        sub.l   d7,d6
        add.l   d0,d0
        add.l   d0,d4
        lsl.l   #2,d0
        add.l   d4,d0
.run:   moveq   #0,d4
        cmpa.l  a1,a0
        beq     .digit
        move.b  (a0),d4
        subi.b  #'0',d4
        cmpi.b  #9,d4
        bhi     .other
        cmpi.l  #$FFFFFFFF/10,d0
        bcs     .plain
.other: bsr     peek_character
        cmpi.b  #'.',d4
        bne     .digit
        bset    #0,d7
        bne     .digit
.next:  addq.l  #1,a0
        bra     .run
.digit: subi.b  #'0',d4
        cmpi.b  #9,d4
        bhi     .ended
        sub.l   d7,d6
        tst.b   d3
        bne     .drop
        cmpi.l  #$FFFFFFFF/10,d0
        bhi     .round
        move.l  d0,d2
        lsl.l   #2,d2
        add.l   d0,d2
        add.l   d2,d2
        add.l   d4,d2
        bcs     .round
        move.l  d2,d0
        bra     .next
.round: st      d3
        cmpi.b  #5,d4
        bcs     .drop
        addq.l  #1,d0
        bcc     .drop
        subq.l  #1,d0
.drop:  addq.l  #1,d6
        bra     .next

.ended: cmpi.b  #'E'-'0',d4
        bne     .scale
        bsr     read_exponent
.scale: tst.l   d0
        beq     .done
        bmi     .float
        tst.l   d6
        beq     .done
.float: cmpi.l  #SMALLEST_POWER,d6
        blt     number_zero
        cmpi.l  #LARGEST_POWER,d6
        bgt     error_overflow
        move.l  #WHOLE_EXPONENT,d1
        bsr     normalise_or_zero
        move.w  d6,d2
        bsr     scale_by_ten
        bsr     round_float
        bra     demote
.done:  rts

; Adds the exponent at A0 to D6. An E with neither a sign nor a digit after it is left unread.
read_exponent:
        move.l  a0,d3
        addq.l  #1,a0
        bsr     peek_character
        move.l  a0,d7
        bsr     read_sign
        moveq   #0,d2
.digit: bsr     peek_character
        subi.b  #'0',d4
        cmpi.b  #9,d4
        bhi     .ended
        addq.l  #1,a0
        cmpi.l  #HUGE_EXPONENT,d2
        bcc     .digit
        add.l   d2,d2
        add.l   d2,d4
        lsl.l   #2,d2
        add.l   d4,d2
        bra     .digit
.ended: cmpa.l  d7,a0
        bne     .signed
        movea.l d3,a0
.signed:
        tst.b   d5
        beq     .add
        neg.l   d2
.add:   add.l   d2,d6
        rts

; in:  D7.L the radix, A0 at its sign
read_radix:
        addq.l  #1,a0
        bsr     peek_character
        bsr     digit_value
        cmp.b   d7,d4
        bcc     .done
        move.l  d4,d6
        move.l  d7,d2
        moveq   #0,d3
        bsr     number_multiply
        move.l  d6,d2
        moveq   #0,d3
        bsr     number_add
        bra     read_radix
.done:  rts
