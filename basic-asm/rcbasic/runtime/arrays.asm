; Arrays. The variable points at a block of the heap that describes the axes and then holds
; the elements. For A(i,j,k), whose axes have I, J and K elements:
;
;     MORE_AXES, I,   J, MORE_AXES, I*J,   K, LAST_AXIS, I*J*K,   elements
;
; The code for A(i,j,k) walks along this, with its place on the stack:
;
;     A( PUSH  i  AXIS PUSH  j ADD_SUBSCRIPT  AXIS PUSH  k ADD_SUBSCRIPT  ELEMENT
;
; Counts have the low byte first.

MORE_AXES       equ     1
LAST_AXIS       equ     2
MAX_AXES        equ     32
SHAPE           equ     ANSWER_CODE     ; where DIM works the description out

; Stops with an error unless acc is below the count at ptr, which moves past it.
check_subscript macro
        sex     ptr
        glo     acc
        sm
        inc     ptr
        ghi     acc
        smb
        inc     ptr
        sex     sp
        lbdf    subscript_error
        endm

; acc = the address of element number acc
element_address:
        pop     ptr
        lda     ptr
        xri     LAST_AXIS
        lbnz    syntax_error
        check_subscript
        double  acc
        sum     acc, acc, ptr
        lbr     next

; acc = acc * the length of the next axis
scale_subscript:
        pop     ptr
        lda     ptr
        xri     MORE_AXES
        lbnz    syntax_error
        check_subscript
        push    ptr
        read_word right, ptr
        lbr     multiply.ready

; acc = acc + the scaled subscripts before it, which are on the stack
add_subscript:
        pop     right
        pop     ptr
        check_subscript
        push    ptr
        sum     acc, acc, right
        lbr     next

; DIM. The stack holds nothing but the variable's address and the bounds; the last is in acc.
dimension:
        push    acc
        load    aux, STACK_TOP          ; walks down from the oldest entry
        call    read_stacked
        copy    target, right
        ldn     target
        smi     hi(HEAP_TOP)
        jnf     .done                   ; the array exists
        load    ptr, SHAPE
        call    read_axis
        copy    acc, right
.axis:  glo     sp
        str     sp
        glo     aux
        xor
        jz      .last
        ldi     MORE_AXES
        call    describe_axes
        call    read_axis
        glo     right
        str     ptr
        inc     ptr
        ghi     right
        str     ptr
        inc     ptr
        call    multiply_count
        jmp     .axis
.last:  ldi     LAST_AXIS
        call    describe_axes
        call    create_array
.done:  load    sp, STACK_TOP
        lbr     next

; right = the stack's word at aux, which moves down past it
read_stacked:
        ldn     aux
        phi     right
        dec     aux
        ldn     aux
        plo     right
        dec     aux
        retn

; right = the length of the axis whose bound is at aux
read_axis:
        call    read_stacked
        ghi     right
        shl
        lbdf    subscript_error
        inc     right
        retn

; Writes D and the count in acc at ptr, which moves past them.
describe_axes:
        str     ptr
        inc     ptr
        glo     acc
        str     ptr
        inc     ptr
        ghi     acc
        str     ptr
        inc     ptr
        retn

; acc = acc * right, by sums, since an overflow must be noticed. Changes right.
multiply_count:
        push    aux
        copy    aux, acc
        jmp     .counted
.add:   sum     acc, acc, aux
        lbdf    memory_error
.counted:
        dec     right
        jump_if_not_zero right, .add
        pop     aux
        retn

; Makes an array of zeros.
; in:  target its variable; acc the number of elements; ptr the end of its SHAPE
create_array:
        ghi     acc
        smi     hi(HEAP_TOP / 2)
        lbdf    memory_error
        push    acc
        push    ptr
        double  acc
        offset  ptr, ptr, -SHAPE
        sum     right, acc, ptr
        block_size
        call    allocate
        pop     acc
        load    ptr, SHAPE
.shape: move_byte aux, ptr
        jump_if_differ ptr, acc, .shape
        pop     acc
.zero:  ldi     0
        str     aux
        inc     aux
        str     aux
        inc     aux
        dec     acc
        jump_if_not_zero acc, .zero
        retn
