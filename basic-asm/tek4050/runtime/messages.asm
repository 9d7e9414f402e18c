; Errors and their messages.

NUMBER_ROOM     equ     (NUMBER_TEXT_SIZE+2)&-2

; Every exception but the keyboard's comes here.
; in:  D0.W its vector's number, D1.L the PC
basic_crash:
        lea     STACK_TOP,sp
        move.w  d0,d6
        move.l  d1,d7
        clr.l   machine_code_result
        jsr     board_set_vectors
        jsr     io_abort
        lea     .exception(pc),a0
        bsr     print_text
        moveq   #0,d0
        move.w  d6,d0
        bsr     print_whole
        lea     .near(pc),a0
        bsr     print_text
        moveq   #6-1,d6
        lsl.l   #8,d7
.digit: rol.l   #4,d7
        moveq   #$F,d0
        and.b   d7,d0
        move.b  .digits(pc,d0.w),d0
        jsr     screen_print
        dbra    d6,.digit
        stop_with MSG_CRASH
.digits:
        db      "0123456789ABCDEF"
.exception:
        db      "\rEXCEPTION ",0
.near:  db      " NEAR $",0
        even

; in:  D0.B the message's number
basic_error:
        lea     STACK_TOP,sp
        moveq   #0,d7
        move.b  d0,d7
        jsr     io_abort
        bsr     print_line_end
        lea     messages(pc),a0
.find:  cmp.b   (a0)+,d7
        bls     .found
.skip:  tst.b   (a0)+
        bne     .skip
        bra     .find
.found: bsr     print_text
        bsr     print_blank
        cmpi.b  #MSG_LINE_NUMBER,d7
        beq     .number
        cmpi.b  #MSG_NO_PROGRAM,d7
        beq     .number
        bsr     print_place
.number:
        lea     .text(pc),a0
        bsr     print_text
        move.l  d7,d0
        bsr     print_whole
        bsr     end_message
        bra     fail
.text:  db      "- MESSAGE NUMBER ",0
        even

; The second BREAK.
abort:  lea     STACK_TOP,sp
        jsr     io_abort
        lea     .text(pc),a0
        bsr     print_text
        bsr     print_place
        bsr     print_line_end
        bra     fail
.text:  db      "\rPROGRAM ABORTED ",0
        even

; in:  A0 text, ended by 0
print_text:
        move.b  (a0)+,d0
        beq     .done
        jsr     screen_print
        bra     print_text
.done:  rts

; in:  D0.L a number
print_whole:
        lea     -NUMBER_ROOM(sp),sp
        movea.l sp,a0
        jsr     long_to_text
        clr.b   (a0)
        movea.l sp,a0
        bsr     print_text
        lea     NUMBER_ROOM(sp),sp
        rts

end_message:
        bsr     print_blank
print_line_end:
        moveq   #CR,d0
        jmp     screen_print

; Says which line is running, with a blank after it.
print_place:
        movea.l current_line,a1
        lea     .immediate(pc),a0
        move.l  LINE_NUMBER(a1),-(sp)
        beq     .name
        lea     .numbered(pc),a0
.name:  bsr     print_text
        move.l  (sp)+,d0
        beq     print_blank
        bsr     print_whole
        bra     print_blank
.numbered:
        db      "IN LINE ",0
.immediate:
        db      "IN IMMEDIATE LINE",0
        even

; After an error in OLD or APPEND, says how far they had got.
print_file_line:
        tst.l   file_line
        beq     print_text.done
        lea     .before(pc),a0
        bsr     print_text
        move.l  file_line,d0
        clr.l   file_line
        bsr     print_whole
        lea     .after(pc),a0
        bra     print_text
.before:
        db      "STOPPED AT LINE ",0
.after: db      " OF THE FILE\r",0
        even

print_blank:
        moveq   #' ',d0
        jmp     screen_print

; Each text serves the numbers up to its own.
messages:
        db      6,"SIZE ERROR",0
        db      7,"INVALID LINE NUMBER",0
        db      8,"SHAPE ERROR",0
        db      10,"DIMENSION-SUBSCRIPT ERROR",0
        db      11,"FUNCTION UNDEFINED",0
        db      20,"INVALID COMMAND ARGUMENT",0
        db      31,"INVALID FUNCTION ARGUMENT",0
        db      33,"CALL NAME INVALID",0
        db      34,"DATA STATEMENT INVALID",0
        db      35,"LINE NUMBER REQUIRED",0
        db      36,"UNDEFINED VARIABLE",0
        db      37,"EXTENDED FUNCTION ROM REQUIRED",0
        db      38,"PROGRAM IS SECRET",0
        db      39,"MEMORY IS FULL",0
        db      42,"SYSTEM ERROR",0
        db      43,"NO SRQ ON UNIT",0
        db      44,"SYSTEM ERROR",0
        db      47,"NO EXTERNAL ON UNIT",0
        db      48,"EOF ON UNIT 0",0
        db      50,"STATEMENT IS TOO LONG",0
        db      51,"INVALID LINE NUMBER",0
        db      52,"MAG TAPE FILE NOT FOUND",0
        db      53,"MAG TAPE READ ERROR",0
        db      55,"MAG TAPE ERROR",0
        db      56,"MAG TAPE IS WRITE PROTECTED",0
        db      57,"MAG TAPE CARTRIDGE REQUIRED",0
        db      58,"INVALID MAG TAPE FORMAT",0
        db      59,"NO PROGRAM FOUND",0
        db      60,"INVALID MAG TAPE FORMAT",0
        db      61,"INVALID OPERATION ON AN OPEN FILE",0
        db      68,"INVALID I/O OPERATION",0
        db      69,"GP INTERFACE BUS I/O ERROR",0
        db      86,"PRINT FORMAT ERROR",0
        db      87,"FIELD OVERFLOW IN PRINT FORMAT",0
        db      88,"SYSTEM ERROR",0
        db      89,"ERROR",0
        db      96,"SYSTEM ERROR",0
        db      97,"INVALID HATCH SPACE",0
        db      98,"INVALID POLYGON",0
        db      99,"INVALID SEARCH RULE",0
        db      100,"INVALID COMMAND ARGUMENT",0
        db      103,"INVALID FUNCTION ARGUMENT",0
        db      104,"INVALID ASSIGNMENT",0
        db      105,"SUBPROGRAM UNDEFINED",0
        db      106,"SUB WITHOUT CALL",0
        db      107,"END SUB WITHOUT CALL",0
        db      108,"UNMATCHED IF, ELSE, DO OR LOOP",0
        db      109,"PARAMETER MISMATCH",0
        db      255,"MACHINE CODE FAULT",0
        even
