; CALL "CONFIG", "IFC", "RENON", "RENOFF" and "TIMSET".

USUAL_POLL_TIME         equ     100             ; milliseconds
IFC_TIME                equ     5
LONGEST_TIME            equ     65535

CONFIG_DONE             equ     0
CONFIG_OVERFLOW         equ     1
CONFIG_NOBODY           equ     2

io_init:
        clr.w   bus_time_limit
        move.w  #USUAL_POLL_TIME,poll_time_limit
        bra.s   enable_remote

call_renon:
        jsr     no_more_arguments
enable_remote:
        move.b  #GPIB_REN,bus_remote
        bra     bus_release

call_renoff:
        jsr     no_more_arguments
        clr.b   bus_remote
        bra     bus_release

call_ifc:
        jsr     no_more_arguments
        moveq   #GPIB_IFC,d0
        bsr     bus_drive
        moveq   #IFC_TIME,d1
.hold:  jsr     board_pause
        dbra    d1,.hold
        bra     bus_release

call_timset:
        lea     bus_time_limit,a2
        bsr.s   .set
        jsr     argument_kind
        beq.s   .done
        lea     poll_time_limit,a2
        bsr.s   .set
        jmp     no_more_arguments
.set:   jsr     next_number
        tst.l   d0
        bmi.s   .done
        movem.l .thousand(pc),d2-d3
        jsr     float_mul
        jsr     float_round_long
        bsr.s   check_time
        move.w  d0,(a2)
.done:  rts
.thousand:
        df64    1000

; in:  D0.L milliseconds
check_time:
        cmpi.l  #LONGEST_TIME,d0
        bls     io_nothing
        moveq   #IO_ERROR_ABOVE_65535,d0
        bra     io_fail

; A4 is the target for the code, A5 the array, and D6.L the count of devices.
call_config:
        cmpi.w  #2,arguments_left
        bls.s   .targets
        jsr     next_integer                    ; our devices let go of NDAC at once
        bsr.s   check_time
.targets:
        jsr     next_number_target
        movea.l a1,a4
        jsr     argument_kind
        cmpi.w  #ARRAY_ARGUMENT,d0
        bne.s   .no_array
        bsr     next_elements
        movea.l a0,a5
        jsr     no_more_arguments
        bsr.s   find_devices
        moveq   #CONFIG_NOBODY,d0
        tst.l   d6
        beq.s   .code
        moveq   #CONFIG_OVERFLOW,d0
        cmp.w   ARRAY_ROWS(a5),d6
        bhi.s   .code
        moveq   #0,d1
        cmpi.w  #1,ARRAY_RANK(a5)
        beq.s   .shrink
        move.w  ARRAY_COLUMNS(a5),d1
.shrink:
        move.l  d6,d0
        movea.l argument_variable,a1
        jsr     dimension_array
        moveq   #CONFIG_DONE,d0
.code:  movea.l a4,a1
        jmp     store_integer
.no_array:
        moveq   #IO_ERROR_NO_ARRAY,d0
        bra     io_fail

; Gives a row of the array to each device that listens at its primary address.
; in:  A5 the array; A2 its first element; A3 the end of its last
; out: D6.L how many there are, whether they fit or not
find_devices:
        moveq   #0,d6
        moveq   #1,d7
.try:   move.w  #BUS_UNLISTEN<<8|BUS_LISTEN,d0
        add.b   d7,d0
        bsr     bus_end_with
        jsr     board_bus_lines
        andi.b  #GPIB_NDAC,d0
        beq.s   .next
        addq.l  #1,d6
        cmpa.l  a3,a2
        bhs.s   .next
        move.l  d7,d0
        jsr     float_from_long
        movem.l d0-d1,(a2)
        move.w  ARRAY_COLUMNS(a5),d2
        cmpi.w  #1,d2
        beq.s   .row
        moveq   #-1,d0                          ; no secondary address
        jsr     float_from_long
        movem.l d0-d1,VALUE_SIZE(a2)
.row:   mulu    #VALUE_SIZE,d2
        adda.l  d2,a2
.next:  addq.w  #1,d7
        cmpi.w  #LAST_BUS_DEVICE,d7
        bls.s   .try
        bra     bus_unaddress
