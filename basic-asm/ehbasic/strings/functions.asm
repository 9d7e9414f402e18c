; The string functions. A part of a string is only a new descriptor: nothing is copied.

op_len: moveq   #0,d0
        move.w  STRING_LENGTH(a4),d0
        moveq   #0,d1
        addq.l  #STRING_SIZE,a4
        next

op_asc: movea.l (a4)+,a1
        tst.w   (a4)+
        beq     error_function_call
        moveq   #0,d0
        move.b  (a1),d0
        moveq   #0,d1
        next

op_sadd:
        move.l  (a4)+,d0
        moveq   #0,d1
        tst.w   (a4)+
        bne     .done
        moveq   #0,d0
.done:  next

op_val: movea.l (a4)+,a0
        moveq   #0,d0
        move.w  (a4)+,d0
        lea     0(a0,d0.l),a1
        bsr     read_number
        next

op_str: bsr     format_number
        movea.l a1,a0
        bsr     push_copy
        next

op_chr: bsr     need_byte

; Ends an operation with the character D0.L as a string.
push_character:
        move.w  #1,-(a4)
        addi.l  #.every_character,d0
        move.l  d0,-(a4)
        next
.every_character:
        rept    256,code
        db      code
        endr

op_left:
        bsr     need_word
        cmp.w   STRING_LENGTH(a4),d0
        bcc     .done
        move.w  d0,STRING_LENGTH(a4)
.done:  next

op_right:
        bsr     need_word
        neg.w   d0
        beq     .none
        add.w   STRING_LENGTH(a4),d0
        bcs     drop_characters
        next
.none:  clr.w   STRING_LENGTH(a4)
        next

; MID$ without its length, which op_left then applies.
op_mid: bsr     need_word
        subq.w  #1,d0
        bcs     error_function_call

; Ends an operation by taking D0.L characters off the front of the top string.
drop_characters:
        sub.w   d0,STRING_LENGTH(a4)
        bls     op_right.none
        add.l   d0,STRING_TEXT(a4)
        next

op_ucase:
        moveq   #'a',d2
        bra     change_case
op_lcase:
        moveq   #'A',d2

; in:  D2.B the first of the letters to change
change_case:
        tst.w   STRING_LENGTH(a4)
        beq     .done
        bsr     make_private
        move.w  STRING_LENGTH(a4),d1
        subq.w  #1,d1
.letter:
        move.b  -(a1),d0
        sub.b   d2,d0
        cmpi.b  #26,d0
        bcc     .count
        eori.b  #CASE_BIT,(a1)
.count: dbra    d1,.letter
.done:  next

        plain_operator hex
        moveq   #4,d5
        bra     digits_string

        plain_operator bin
        moveq   #1,d5

; The accumulator is the value, and the operand the length, or 0 for no leading zeros.
; in:  D5.L the bits in a digit
digits_string:
        bsr     need_longs
        moveq   #32,d4
        divu    d5,d4
        cmp.l   d4,d2
        bhi     error_function_call
        move.l  d0,d3
        moveq   #-1,d4
        lsl.w   d5,d4
        not.w   d4
        moveq   #0,d1
        lea     number_text+32,a0
.digit: move.b  d3,d0
        and.b   d4,d0
        bsr     digit_character
        move.b  d0,-(a0)
        addq.w  #1,d1
        lsr.l   d5,d3
        cmp.w   d2,d1
        bcs     .digit
        tst.w   d2
        bne     .done
        tst.l   d3
        bne     .digit
.done:  bsr     push_copy
        next
