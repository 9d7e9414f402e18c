; The A, D and E fields. For a number, D2.W is how many of decimal_digits count, the rest being
; zeros; D4.W is how many digits stand before the point; and D5.B is the sign, or a space for 0.

USING_MIN_EXPONENT equ  -126
USING_MAX_EXPONENT equ  127
USING_FREE_E_DIGITS equ 10

; Prints the string at A0, of length D0.L, in an A field.
using_text:
        move.l  d0,d2
        moveq   #0,d1
        btst    #USING_FREE,using_modifiers
        bne.s   .count
        move.w  using_count,d1
        sub.l   d0,d1
        bcc.s   .count
        bra     using_overflow
.put:   move.b  (a0)+,d0
        bsr     using_put
.count: dbra    d2,.put
        bra     using_spaces

; Finds the sign and the digits of x.
using_digits:
        tst.l   d0
        beq.s   using_zero
        move.l  d0,-(sp)
        moveq   #PRINT_DIGITS,d2
        bsr     float_digits
        moveq   #'+',d5
        tst.l   (sp)+
        bpl.s   .done
        moveq   #'-',d5
.done:  rts

using_zero:
        moveq   #0,d2
        moveq   #1,d4
        moveq   #' ',d5
        rts

; Sends the digit at place D3.W, counted from the first of decimal_digits, and moves D3 on.
; Changes D0 and A0.
using_put_digit:
        moveq   #'0',d0
        cmp.w   d2,d3
        bhs.s   .put
        lea     decimal_digits,a0
        move.b  (a0,d3.w),d0
.put:   addq.w  #1,d3
        bra     using_put

; Sends a point and D1.W digits from place D3.W.
using_put_decimals:
        moveq   #'.',d0
        bsr     using_put
        bra.s   .count
.digit: bsr.s   using_put_digit
.count: dbra    d1,.digit
        rts

; Prints x in an E field.
using_scientific:
        bsr.s   using_digits
        moveq   #USING_FREE_E_DIGITS,d0
        btst    #USING_FREE,using_modifiers
        bne.s   .round
        move.w  using_count,d0
        addq.w  #1,d0
.round: bsr     using_keep_digits
        move.b  d5,d0
        btst    #USING_PLUS,using_modifiers
        bne.s   .sign
        cmp.b   #'+',d0
        bne.s   .sign
        moveq   #' ',d0
.sign:  bsr     using_put
        moveq   #0,d3
        bsr.s   using_put_digit
        move.w  using_count,d1
        btst    #USING_FREE,using_modifiers
        beq.s   .decimals
        cmp.w   d1,d2
        bls.s   .decimals
        move.w  d2,d1
        subq.w  #1,d1
.decimals:
        bsr.s   using_put_decimals
        moveq   #'E',d0
        bsr     using_put
        moveq   #'+',d0
        subq.w  #1,d4
        bpl.s   .exponent
        moveq   #'-',d0
        neg.w   d4
.exponent:
        bsr     using_put
        ext.l   d4
        divu    #100,d4
        bsr.s   .digit
        divu    #10,d4
        bsr     .digit
.digit: moveq   #'0',d0
        add.b   d4,d0
        high_word d4
        bra     using_put

; Prints x in a D field.
using_decimal:
        bsr     using_digits
        move.w  d4,d0
        sub.w   #USING_MIN_EXPONENT+1,d0
        cmp.w   #USING_MAX_EXPONENT-USING_MIN_EXPONENT,d0
        bhi     using_bad_exponent
        bsr.s   using_round
        moveq   #1,d3
        cmp.w   d3,d4
        ble.s   .measured
        move.w  d4,d3
.measured:                              ; D3 digits come before the point
        bsr.s   using_lead_in
        move.w  d3,d1
        neg.w   d3
        add.w   d4,d3
.digit: bsr     using_put_digit
        subq.w  #1,d1
        beq.s   .point
        btst    #USING_COMMAS,using_modifiers
        beq.s   .digit
        moveq   #0,d0
        move.w  d1,d0
        divu    #3,d0
        high_word d0
        bne.s   .digit
        moveq   #',',d0
        bsr     using_put
        bra.s   .digit
.point: move.w  using_decimals,d1
        bpl     using_put_decimals
        cmp.w   #USING_NO_POINT,d1
        beq.s   .done
        move.w  d2,d1
        sub.w   d4,d1
        bpl     using_put_decimals
        moveq   #0,d1
        bra     using_put_decimals
.done:  rts

; Rounds the digits to the decimals of a D field.
using_round:
        move.w  using_decimals,d0
        bpl.s   .counted
        cmp.w   #USING_NO_POINT,d0
        bne.s   using_keep_digits.done
        moveq   #0,d0
.counted:
        add.w   d4,d0
        bmi     using_zero

; Rounds the digits to D0.W of them, 0 or more.
using_keep_digits:
        cmp.w   d2,d0
        bhs.s   .done
        move.w  d0,d2
        bsr     round_digits
        tst.w   d2
        beq     using_zero
.done:  rts

; Prints what a D field has before its first digit: spaces, $ and the sign.
; in:  D3.W how many digits come before the point
using_lead_in:
        move.w  using_count,d1
        sub.w   d3,d1                   ; the spaces
        btst    #USING_COMMAS,using_modifiers
        beq.s   .sign
        moveq   #0,d0
        move.w  d3,d0
        subq.w  #1,d0
        divu    #3,d0
        sub.w   d0,d1
.sign:  btst    #USING_PLUS,using_modifiers
        bne.s   .pad
        cmp.b   #'-',d5
        beq.s   .negative
        moveq   #' ',d5
        btst    #USING_MINUS,using_modifiers
        bne.s   .pad
        moveq   #0,d5
        bra.s   .pad
.negative:
        btst    #USING_MINUS,using_modifiers
        bne.s   .pad
        subq.w  #1,d1                   ; the sign has no column of its own
.pad:   btst    #USING_FREE,using_modifiers
        bne.s   .dollar
        tst.w   d1
        bmi.s   using_overflow
        bsr     using_spaces
.dollar:
        btst    #USING_DOLLAR,using_modifiers
        beq.s   .put_sign
        moveq   #'$',d0
        bsr     using_put
.put_sign:
        move.b  d5,d0
        bne     using_put
        rts

using_overflow:
        moveq   #USING_OVERFLOW,d0
        bra     using_error

using_bad_exponent:
        moveq   #USING_BAD_EXPONENT,d0
        bra     using_error
