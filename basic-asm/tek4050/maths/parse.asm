; Reading numbers from text.
;
; Up to 15 digits, with the point up to 22 places away, are rounded correctly: both they and the
; power of ten are exact, and one operation joins them. Other numbers may be one bit out.

EXACT_TENS      equ     22
ROOM_FOR_DIGIT  equ     $19999999       ; a high long below this can be multiplied by ten
EXPONENT_CAP    equ     100000

float_scan:
        bsr.s   float_parse
        bne.s   .done
        cmpa.l  a1,a0
        bhs.s   .none
        move.l  a0,d0
        bsr     parse_sign
        bsr     parse_point
        cmp.l   a0,d0
        bne.s   .no_digits
        addq.l  #1,a0
        bra.s   float_scan
.no_digits:                             ; the original passes such a number's exponent too
        move.l  d6,-(sp)
        bsr     parse_exponent
        move.l  (sp)+,d6
        bra.s   float_scan
.none:  moveq   #0,d2
.done:  rts

float_parse:
        movem.l d6-d7/a0-a1,-(sp)
        moveq   #0,d0
        moveq   #0,d1
        moveq   #0,d6                   ; the power of ten that D0:D1 is to be multiplied by
        bsr     parse_sign
        move.w  d4,d7
        moveq   #0,d5                   ; 1 after the point
        bsr     parse_digit
        bcs.s   .digit
        bsr     parse_point
        bne.s   .none
        bsr     parse_digit
        bcs.s   .digit
.none:  movem.l (sp)+,d6-d7/a0-a1
        moveq   #0,d2
        rts
.digit: sub.l   d5,d6
        cmp.l   #ROOM_FOR_DIGIT,d0
        blo.s   .append
        addq.l  #1,d6
        bra.s   .next
.append:
        bsr     times_ten
        add.l   d4,d1
        bcc.s   .next
        addq.l  #1,d0
.next:  bsr     parse_digit
        bcs.s   .digit
        tst.w   d5
        bne.s   .ended
        bsr     parse_point
        beq.s   .next
.ended: bsr.s   parse_exponent
        move.l  a0,8(sp)
        move.b  size_error,-(sp)
        clr.b   size_error
        bsr     decimal_value
        moveq   #1,d2
        tst.b   size_error
        beq.s   .done
        moveq   #-1,d2
.done:  move.b  (sp)+,size_error
        movem.l (sp)+,d6-d7/a0-a1
        tst.l   d2
        rts

; Adds the exponent at A0, if a whole one is there, to D6.L.
parse_exponent:
        move.l  a0,d5
        cmpa.l  a1,a0
        bhs.s   .none
        moveq   #'a'-'A',d4
        or.b    (a0)+,d4
        cmp.b   #'e',d4
        bne.s   .none
        moveq   #0,d3
        cmpa.l  a1,a0
        bhs.s   .none
        cmpi.b  #' ',(a0)+              ; some instruments send a space for a plus
        beq.s   .signed
        subq.l  #1,a0
        bsr.s   parse_sign
        move.w  d4,d3
.signed:
        bsr.s   parse_digit
        bcc.s   .none
        moveq   #0,d2
.digit: cmp.l   #EXPONENT_CAP,d2
        bhs.s   .next
        add.l   d2,d2
        add.l   d2,d4
        lsl.l   #2,d2
        add.l   d4,d2
.next:  bsr.s   parse_digit
        bcs.s   .digit
        tst.w   d3
        bpl.s   .add
        neg.l   d2
.add:   add.l   d2,d6
        rts
.none:  movea.l d5,a0
        rts

; Passes a sign, if there is one.
; out: D4.W 0 or SIGN_MASK
parse_sign:
        moveq   #0,d4
        cmpa.l  a1,a0
        bhs.s   .done
        cmpi.b  #'+',(a0)
        beq.s   .pass
        cmpi.b  #'-',(a0)
        bne.s   .done
        move.w  #SIGN_MASK,d4
.pass:  addq.l  #1,a0
.done:  rts

; Passes a digit, if there is one.
; out: C set if so, and D4.L its value
parse_digit:
        cmpa.l  a1,a0
        bhs.s   .done
        moveq   #0,d4
        move.b  (a0),d4
        sub.b   #'0',d4
        cmp.b   #10,d4
        bhs.s   .done
        addq.l  #1,a0
.done:  rts

; Passes a point, if there is one.
; out: Z set if so; D5.L 1
parse_point:
        moveq   #1,d5
        cmpa.l  a1,a0
        bhs.s   .none
        cmpi.b  #'.',(a0)
        bne.s   .none
        addq.l  #1,a0
        rts
.none:  tst.l   d5
        rts

; in:  the integer D0:D1, times 10^D6.L, with the sign D7.W
; out: the number; changes D6
decimal_value:
        move.l  d6,d4
        moveq   #64,d6
        bsr     normalise
        beq.s   .done
        move.l  d4,d5
        beq     narrow
        bpl.s   .magnitude
        neg.l   d5
.magnitude:
        cmp.w   #MANTISSA_BITS,d6
        bhi.s   .inexact
        moveq   #EXACT_TENS,d2
        cmp.l   d2,d5
        bhi.s   .inexact
        lsl.w   #3,d5
        movem.w d4-d5,-(sp)
        bsr     narrow
        movem.w (sp)+,d4-d5
        movem.l exact_tens-8(pc,d5.w),d2-d3
        tst.w   d4
        bmi     float_div
        bra     float_mul
.inexact:
        cmp.l   #LARGEST_SCALE,d5
        bls.s   .scale
        tst.l   d4
        bmi     float_zero
        move.w  #LARGEST_SCALE,d4
.scale: bsr     scale_by_ten
        bra     narrow
.done:  rts

exact_tens:
        df64    1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11
        df64    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22
