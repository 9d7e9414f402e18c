; CALL "name", and the routines that reach the hardware.

CALL_NAME_SIZE  equ     6
MAX_ADDRESS     equ     $FFFFFF

rom_call macro  name, handler
        db      \name
        ds      CALL_NAME_SIZE-strlen(\name),' '
        dl      \handler
        endm

rom_calls:
        rom_call "PEEK",call_peek
        rom_call "POKE",call_poke
        rom_call "USR",call_usr
        rom_call "WAIT",call_wait
        rom_call "IDN",call_idn
        rom_call "SYMREU",call_symreu
        rom_call "BITAND",call_bitand
        rom_call "BITOR",call_bitor
        rom_call "BITXOR",call_bitxor
        rom_call "BITCMP",call_bitcmp
        rom_call "BITROT",call_bitrot
        rom_call "BITSHI",call_bitshi
        rom_call "BITTES",call_bittes
        rom_call "BITSET",call_bitset
        rom_call "CONFIG",call_config
        rom_call "IFC",call_ifc
        rom_call "RENON",call_renon
        rom_call "RENOFF",call_renoff
        rom_call "TIMSET",call_timset
        dl      0

statement_call:
        bsr     next_string
        move.l  d0,d2
        lea     name_buffer,a1
        moveq   #CALL_NAME_SIZE-1,d1
.letter:
        moveq   #' ',d0
        subq.l  #1,d2
        bmi     .keep
        move.b  (a0)+,d0
        bsr     to_capital
.keep:  move.b  d0,(a1)+
        dbra    d1,.letter
        move.w  -(a1),d2
        move.l  -(a1),d1
        lea     rom_calls(pc),a0
.try:   move.l  (a0)+,d0
        beq     .unknown
        move.w  (a0)+,d3
        movea.l (a0)+,a1
        cmp.l   d1,d0
        bne     .try
        cmp.w   d2,d3
        bne     .try
        jmp     (a1)
.unknown:
        stop_with MSG_CALL_NAME

; out: A2 the next argument, as an address
next_address:
        bsr     next_integer
        cmpi.l  #MAX_ADDRESS,d0
        bhi     bad_argument
        movea.l d0,a2
        rts

call_peek:
        bsr     next_address
        bsr     next_number_target
        bsr     no_more_arguments
        moveq   #0,d0
        move.b  (a2),d0
        bra     store_integer

call_poke:
        bsr     next_address
        bsr     next_integer
        cmpi.l  #$FF,d0
        bhi     bad_argument
        bsr     no_more_arguments
        move.b  d0,(a2)
        rts

; CALL "USR",address,v. The routine gets v in D0, returns it there, and may change every register.
call_usr:
        bsr     next_address
        bsr     next_number_target
        bsr     no_more_arguments
        movem.l (a1),d0-d1
        bsr     to_integer
        move.l  d1,d0
        move.l  a1,machine_code_result
        jsr     (a2)
        move    #BOARD_STATUS,sr
        lea     STACK_TOP,sp
        movea.l machine_code_result,a1
        clr.l   machine_code_result
        bsr     store_integer
        bra     end_statement

; CALL "WAIT"[,seconds]. One BREAK ends it.
call_wait:
        tst.w   arguments_left
        beq     statement_wait
        bsr     next_number
        bsr     no_more_arguments
        movem.l .per_second(pc),d2-d3
        jsr     float_mul
        jsr     float_round_long
        move.l  d0,d2
        jsr     board_milliseconds
        move.l  d0,d3
.wait:  jsr     board_milliseconds
        sub.l   d3,d0
        cmp.l   d2,d0
        bge     .done
        jsr     board_pause
        tst.b   break_count
        beq     .wait
.done:  rts
.per_second:
        df64    1000
