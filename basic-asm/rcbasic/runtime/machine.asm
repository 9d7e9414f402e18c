; The way to the hardware: memory, ports, flags and machine code.

PORT_MASK       equ     7

peek:   ldn     acc

; acc = D
give_byte:
        plo     acc
        ldi     0
        phi     acc
        lbr     next

; Stores acc.0 at the address on the stack.
poke:   pop     ptr
        glo     acc
        str     ptr
        lbr     next

; A port is part of the instruction, so these jump into rows of four bytes, one for each.
port_row macro  first_row
        ani     PORT_MASK
        lbz     value_error
        shl
        shl
        adi     lo(\first_row - 4)
        plo     pc
        endm

        page
; Sends acc.0 to the port on the stack.
write_port:
        pop     ptr
        glo     acc
        stxd
        glo     ptr
        port_row .rows
.rows:
        rept    PORT_MASK, row
        irx
        out     row + 1
        br      .sent
        endr
.sent:  dec     sp
        lbr     next

; acc = the byte at port acc
read_port:
        glo     acc
        port_row .rows
.rows:
        rept    PORT_MASK, row
        inp     row + 1
        lbr     give_byte
        endr

; acc = the EF lines, with EF1 in bit 0
read_flags:
        ldi     0
        bn1     .ef2
        ori     1
.ef2:   bn2     .ef3
        ori     2
.ef3:   bn3     .ef4
        ori     4
.ef4:   bn4     .done
        ori     8
.done:  lbr     give_byte
        endpage

; Calls the routine at acc.
usr:    push    acc

; Calls the routine whose address is on the stack, with acc in RF and the way back in RD.
; Routines should keep the other registers; one that does not is forgiven.
usr_with_argument:
        pop     ptr
        push    ip
        push    target
        push    loop
        load    aux, .enter
        sep     aux
.enter: copy    pc, ptr
        sep     pc
        load    pc, .back
        sep     pc
.back:  sex     sp
        pop     loop
        pop     target
        pop     ip
        ldi     hi(VARIABLES)
        phi     var
        lbr     next
