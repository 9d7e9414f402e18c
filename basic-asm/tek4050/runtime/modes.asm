; Power-on, INIT, DELETE ALL, SET and FUZZ.

EXACT_FUZZ_BITS equ     32

basic_start:
        lea     STACK_TOP,sp
        lea     FIRST_VARIABLE,a0
        lea     variables_end,a1
        bsr     clear_memory
        lea     immediate_line,a0
        move.l  a0,current_line
        move.l  #immediate_end,LINE_NEXT(a0)
        clr.l   LINE_NUMBER(a0)
        clr.w   LINE_KIND(a0)
        jsr     io_power_on
        jsr     graphics_power_on
statement_delete_all:
        bsr     clear_program
        move.l  #immediate_line,current_line
        bsr     statement_init
        bra     finish

; Forgets the program, the variables and the control stack.
clear_program:
        lea     program_state,a0
        lea     program_state_end,a1
        bsr     clear_memory
        move.l  #program_end,program_head+LINE_NEXT
        move.l  #program_head,recent_line
        move.l  #HEAP_START,heap_top
        lea     CONTROL_BOTTOM,a0
        move.w  #BOTTOM_FRAME,(a0)
        move.l  a0,control_top
clear_run_state:
        lea     run_state,a0
        lea     run_state_end,a1
        bsr     clear_memory
        bra     restore_data

statement_init:
        bsr     undefine_all
        bsr     clear_run_state
        bsr     set_case
        bsr     set_normal
        bsr     set_nokey
        jsr     maths_init
        jsr     arrays_init
        jsr     graphics_init
        jsr     io_init
        bra     note_fuzz

mode_setter macro name, instruction, variable
set_\name:
        \instruction \variable
        rts
        endm

        mode_setter case,sf,exact_case
        mode_setter nocase,st,exact_case
        mode_setter normal,sf,tracing
        mode_setter trace,st,tracing
        mode_setter nokey,sf,keys_enabled
        mode_setter key,st,keys_enabled

set_radians:
        move.w  #RADIANS,angle_unit
        rts

set_degrees:
        move.w  #DEGREES,angle_unit
        rts

set_grads:
        move.w  #GRADS,angle_unit
        rts

statement_fuzz:
        bsr     next_setting
        moveq   #0,d2
        moveq   #0,d3
        tst.w   arguments_left
        beq     .set
        move.l  d0,d2
        move.l  d1,d3
        bsr     next_setting
        exg     d0,d2
        exg     d1,d3
.set:   jsr     set_fuzz
; Finds out whether two different integers can count as equal.
note_fuzz:
        move.l  #NO_MARK,d0
        cmpi.w  #EXACT_FUZZ_BITS,fuzz_bits
        blt     .done
        cmpi.l  #FLOAT_ONE,fuzz_zero
        bge     .done
        moveq   #INTEGER,d0
.done:  move.l  d0,exact_integers
        rts
