; Macros.

; The address of something in the ROM, as the word that sign-extends to it.
rom_word macro  label
        dw      (\label)&$FFFF
        endm

move_rom_word macro label,destination
        move.w  #(\label)&$FFFF,\destination
        endm

; Prints a text, in which CR ends a line. Changes D0 and A0.
say     macro   text
        bsr     put_inline
        db      \text,0
        even
        endm

report  macro   what
        moveq   #REPORT_\what,d0
        bsr     board_report
        endm

; ---- In the compiler

emit    macro   op
        move_rom_word \op,d0
        bsr     emit_op
        endm

; Takes the next token if it is this one, and goes to `otherwise` if it is not.
accept  macro   token,otherwise
        cmpi.b  #\token,(a5)
        bne     \otherwise
        addq.l  #1,a5
        endm

expect  macro   token
        accept  \token,error_syntax
        endm

; ---- In operations

; Goes on to the next operation. The flags are kept.
next    macro
        movea.w (a5)+,a0
        jmp     (a0)
        endm

; Likewise after a jump, which now and then looks at the break key.
next_after_jump macro
        dbra    d7,.go\@
        bsr     poll_break
.go\@:  next
        endm

check_stack macro
        cmpa.l  #stack_limit,sp
        bcs     error_out_of_memory
        endm

push_number macro
        move.l  d1,-(sp)
        move.l  d0,-(sp)
        endm
PUSH_NUMBER_SIZE equ    4

pop_number macro
        move.l  (sp)+,d0
        move.l  (sp)+,d1
        endm

pop_operand macro
        move.l  (sp)+,d2
        move.l  (sp)+,d3
        endm

copy_to_operand macro
        move.l  d0,d2
        move.l  d1,d3
        endm

swap_numbers macro
        exg     d0,d2
        exg     d1,d3
        endm

; Turns a float variable's four bytes into a number, or goes to `other` if their exponent is 0.
unpack  macro   value,tag,other
        rol.l   #8,\value
        move.l  \value,\tag
        tst.b   \tag
        beq     \other
        clr.b   \value
        bset    #31,\value
        endm

; The opposite, for a float in the accumulator: rounds to 24 bits, halves away from zero.
pack    macro
        addi.l  #$80,d0
        bcc     .rounded\@
        bsr     mantissa_carried
.rounded\@:
        move.b  d1,d0
        tst.l   d1
        bmi     .signed\@
        bclr    #31,d0
.signed\@:
        ror.l   #8,d0
        endm

; Makes sure that the integer or string variable at A1 exists.
check_is_set macro
        tst.b   SLOT_IS_SET(a1)
        bne     .set\@
        bsr     set_on_reading
.set\@:
        endm

; Begins an operator: an operation for each place where its right operand can be, and their table.
; They all lead, with the left operand in D0/D1 and the right in D2/D3, to NAME_any; or, if both
; are whole, perhaps to the code that follows the macro, and then D3 is not set.
operator macro  name
\{name}_forms:
        rom_word op_\{name}_stack
        rom_word op_\{name}_variable
        rom_word op_\{name}_integer
        rom_word op_\{name}_constant
        rom_word op_\{name}_small
op_\{name}_integer:
        movea.w (a5)+,a1
        check_is_set
        move.l  (a1),d2
        tst.b   d1
        beq     \{name}_wholes
        bra     \{name}_mixed
op_\{name}_constant:
        move.l  (a5)+,d2
        move.l  (a5)+,d3
        bra     \{name}_any
op_\{name}_stack:
        copy_to_operand
        pop_number
        tst.b   d1
        bne     \{name}_any
        tst.b   d3
        beq     \{name}_wholes
        bra     \{name}_any
op_\{name}_small:                       ; its value, and as a float its exponent and top 16 bits
        movem.w (a5)+,d2-d4
        tst.b   d1
        beq     \{name}_wholes
        move.w  d4,d2
        swap    d2
        bra     \{name}_any
\{name}_packed:
        unpack  d2,d3,\{name}_negative
        bra     \{name}_any
\{name}_negative:
        exg     d0,d2
        bsr     decode_whole
        exg     d0,d2
\{name}_mixed:
        moveq   #0,d3
        bra     \{name}_any
op_\{name}_variable:
        movea.w (a5)+,a1
        move.l  (a1),d2
        cmp.l   d6,d2
        bcc     \{name}_packed
        tst.b   d1
        bne     \{name}_mixed
\{name}_wholes:
        endm

; An operator that has no short cut for whole numbers.
plain_operator macro name
        operator \name
        moveq   #0,d3
\{name}_any:
        endm

; A float, in the form that `movem.l` loads.
float   macro   mantissa,exponent
        dl      \mantissa,BIAS+(\exponent)
        endm
