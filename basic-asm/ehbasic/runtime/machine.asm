; Memory and machine code.

op_peek:
        bsr     need_long
        movea.l d0,a1
        moveq   #0,d0
        move.b  (a1),d0
        next

op_deek:
        bsr     need_even_address
        moveq   #0,d0
        move.w  (a1),d0
        next

op_leek:
        bsr     need_even_address
        move.l  (a1),d0
        next

        operator poke
        cmpi.l  #$FF,d2
        bhi     error_function_call
        movea.l d0,a1
        move.b  d2,(a1)
        next
poke_any:
        bsr     need_longs
        bra     poke_wholes

        plain_operator doke
        bsr     need_longs
        bsr     need_even_address
        cmpi.l  #-$8000,d2
        blt     error_function_call
        cmpi.l  #$FFFF,d2
        bgt     error_function_call
        move.w  d2,(a1)
        next

        plain_operator loke
        bsr     need_longs
        bsr     need_even_address
        move.l  d2,(a1)
        next

        plain_operator bitset
        bsr     need_bit
        bset    d2,(a1)
        next

        plain_operator bitclr
        bsr     need_bit
        bclr    d2,(a1)
        next

        plain_operator bittst
        bsr     need_bit
        btst    d2,(a1)
        bra     op_truth_ne

; out: A1 the accumulator as an address, D2.L the operand as a bit's number
need_bit:
        bsr     need_longs
        movea.l d0,a1
        cmpi.l  #7,d2
        bhi     error_function_call
        rts

; out: A1 the accumulator
need_even_address:
        bsr     need_long
        btst    #0,d0
        bne     error_address
        movea.l d0,a1
        rts

; The address and the mask are on the stack, and the bits to invert in the accumulator.
op_wait:
        bsr     need_byte
        move.b  d0,d3
        pop_number
        bsr     need_byte
        move.b  d0,d2
        pop_number
        bsr     need_long
        movea.l d0,a1
        movea.l a5,a2
        movea.l restart_at,a5
.look:  move.b  (a1),d0
        eor.b   d3,d0
        and.b   d2,d0
        dbne    d7,.look
        bne     .done
        bsr     poll_break
        bra     .look
.done:  movea.l a2,a5
        next

; As op_address, but gives 0 for an unset variable while those are allowed.
op_address_or_zero:
        movea.w (a5)+,a1
        bsr     variable_exists
        bne     .done
        tst.b   unset_is_zero
        bne     .zero
        bsr     set_on_reading
.done:  next
.zero:  suba.l  a1,a1
        next

op_varptr_float:
        tst.l   d6
        beq     op_varptr
        bsr     expose_floats
op_varptr:
        move.l  a1,d0
        moveq   #0,d1
        next

op_call:
        bsr     need_even_address
        bsr     call_user
        next

; Calls machine code that may change the registers.
; in:  A1 its address. Changes D0-D5, A0-A2 and A6.
call_user:
        move.l  a5,user_caller
        movem.l d6-d7/a3-a5,-(sp)
        jsr     (a1)
        movem.l (sp)+,d6-d7/a3-a5
        clr.l   user_caller
        rts

; value_type says what the argument is, and then what the result is.
op_usr: move.l  a4,usr_mantissa
        move.b  value_type,-(sp)
        bmi     .call
        bsr     promote
        move.l  d0,usr_mantissa
        move.b  d1,usr_exponent
        rol.l   #8,d1
        andi.b  #$80,d1
        move.b  d1,usr_sign
.call:  lea     usr_vector,a1
        bsr     call_user
        tst.b   (sp)+
        bpl     .result
        addq.l  #STRING_SIZE,a4
.result:
        move.l  usr_mantissa,d0
        tst.b   value_type
        bpl     .number
        movea.l d0,a0
        move.l  STRING_TEXT(a0),d0
        move.w  STRING_LENGTH(a0),-(a4)
        move.l  d0,-(a4)
        next
.number:
        move.b  usr_sign,d1
        ror.l   #8,d1
        move.b  usr_exponent,d1
        beq     .zero
        moveq   #0,d5
        tst.l   d0
        bsr     normalise_difference
        next
.zero:  moveq   #0,d0
        next
