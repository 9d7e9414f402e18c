; Numbers as PRINT, STR and LIST show them.

LARGEST_FIXED   equ     10000000
EXPONENT_FORM_DIGITS equ 10

float_to_text:
        bsr     float_exact_long
        bne.s   fraction_to_text
        move.l  d2,d0

long_to_text:
        tst.l   d0
        bpl.s   .magnitude
        move.b  #'-',(a0)+
        neg.l   d0
        bvc.s   .magnitude
        subq.l  #1,a0
        bra.s   .large
.magnitude:
        cmp.l   #LARGEST_FIXED,d0
        bls.s   put_decimal
.large: bsr     float_from_long

; As float_to_text, for any number but 0.
fraction_to_text:
        bclr    #FLOAT_SIGN_BIT,d0
        beq.s   .magnitude
        move.b  #'-',(a0)+
.magnitude:
        movem.l .smallest(pc),d2-d3
        bsr     float_compare
        ble     exponent_form
        movem.l .largest(pc),d2-d3
        bsr     float_compare
        bgt     exponent_form
        bra.s   fixed_form
.smallest:
        df64    0.001
.largest:
        df64    1e7

; Writes an unsigned number below 655,360,000.
; in:  D0.L the number; A0 where to
; out: A0 past it; changes D0 and D1
put_decimal:
        cmp.l   #10000,d0
        blo.s   .short
        divu    #10000,d0
        move.l  d0,-(sp)
        swap    d0
        high_word d0
        bsr.s   put_decimal
        move.l  (sp)+,d0
        high_word d0
        bra.s   .thousands
.short: cmp.w   #10,d0
        blo.s   .units
        cmp.w   #100,d0
        blo.s   .tens
        cmp.w   #1000,d0
        blo.s   .hundreds
.thousands:
        move.w  #1000,d1
        bsr.s   .digit
.hundreds:
        moveq   #100,d1
        bsr.s   .digit
.tens:  moveq   #10,d1
        bsr.s   .digit
.units: add.b   #'0',d0
        move.b  d0,(a0)+
        rts
.digit: divu    d1,d0
        bsr.s   .units
        high_word d0
        rts

; Writes a positive x as 123.456 or 0.00123.
fixed_form:
        moveq   #PRINT_DIGITS,d2
        bsr.s   digits_for_text
        tst.w   d4
        bgt.s   .whole
        move.b  #'0',(a0)+
        move.b  #'.',(a0)+
        neg.w   d4
        bra.s   .count_zeros
.zero:  move.b  #'0',(a0)+
.count_zeros:
        dbra    d4,.zero
        bra.s   copy_digits
.whole: moveq   #'0',d0
        subq.w  #1,d2
        bmi.s   .put
        move.b  (a1)+,d0
.put:   move.b  d0,(a0)+
        subq.w  #1,d4
        bne.s   .whole
        tst.w   d2
        bgt.s   copy_decimals
        rts

; Writes a point, and D2.W digits from A1, at least one.
copy_decimals:
        move.b  #'.',(a0)+
copy_digits:
        move.b  (a1)+,(a0)+
        subq.w  #1,d2
        bgt.s   copy_digits
        rts

; As float_digits, but keeps A0 and points A1 at the digits.
digits_for_text:
        move.l  a0,-(sp)
        bsr     float_digits
        movea.l (sp)+,a0
        lea     decimal_digits,a1
        rts

; Writes a positive x as 1.0E+10 or 1.23E-5.
exponent_form:
        moveq   #EXPONENT_FORM_DIGITS,d2
        bsr.s   digits_for_text
        move.b  #'0',(a1,d2.w)
        move.b  (a1)+,(a0)+
        subq.w  #1,d2
        bsr.s   copy_decimals
        move.b  #'E',(a0)+
        moveq   #'+',d1
        subq.w  #1,d4
        bpl.s   .signed
        moveq   #'-',d1
        neg.w   d4
.signed:
        move.b  d1,(a0)+
        moveq   #0,d0
        move.w  d4,d0
        bra     put_decimal
