; Goes on to the next operation of the line. Keeps A0.
dispatch macro
        movea.l (a5)+,a1
        jmp     (a1)
        endm

; Runs line A4, after `attend` if that is due.
enter_line macro
        tst.b   size_error
        bne     attend
        dbra    d6,start_line
        bra     attend
        endm

; Runs the line after line A4.
enter_next_line macro
        movea.l (a4),a4
        enter_line
        endm

; Stops with a message.
stop_with macro number
        moveq   #\number,d0
        bra     basic_error
        endm

; Sets Z if x and y are both integers. Changes D4.
both_integers macro
        move.l  d0,d4
        and.l   d2,d4
        addq.l  #-INTEGER,d4
        endm

; Adds an operation to the code.
emit_op macro   operation
        lea     \operation(pc),a0
        bsr     emit_operation
        endm

; An entry in a table of keys, which ends with 0.
on_key  macro   key, routine
        dw      \key
        dw      \routine-*
        endm
