; Sixteen-bit moves and sums. All change D, and expect X to be 2.

; reg = a constant
load    macro   reg, value
        ldi     hi(\value)
        phi     \reg
        ldi     lo(\value)
        plo     \reg
        endm

copy    macro   to, from
        ghi     \from
        phi     \to
        glo     \from
        plo     \to
        endm

push    macro   reg
        ghi     \reg
        stxd
        glo     \reg
        stxd
        endm

pop     macro   reg
        irx
        ldxa
        plo     \reg
        ldx
        phi     \reg
        endm

; Points var at one of the interpreter's variables.
point   macro   variable
        ldi     lo(\variable)
        plo     var
        endm

; reg = a word variable
get     macro   reg, variable
        point   \variable
        lda     var
        phi     \reg
        ldn     var
        plo     \reg
        endm

; A word variable = reg
put     macro   variable, reg
        point   \variable
        ghi     \reg
        str     var
        inc     var
        glo     \reg
        str     var
        endm

; D = a byte variable
get_byte macro  variable
        point   \variable
        ldn     var
        endm

; A byte variable = a constant
set_byte macro  variable, value
        point   \variable
        ldi     \value
        str     var
        endm

; to = from + a constant, which may be negative
offset  macro   to, from, value
        glo     \from
        adi     (\value) & $FF
        plo     \to
        ghi     \from
        adci    ((\value) >> 8) & $FF
        phi     \to
        endm

; to = left + other; DF is the carry
sum     macro   to, left, other
        glo     \other
        str     sp
        glo     \left
        add
        plo     \to
        ghi     \other
        str     sp
        ghi     \left
        adc
        phi     \to
        endm

; to = left - other; DF=0 after a borrow
difference macro to, left, other
        glo     \other
        str     sp
        glo     \left
        sm
        plo     \to
        ghi     \other
        str     sp
        ghi     \left
        smb
        phi     \to
        endm

; reg = reg + D; DF is the carry
add_byte macro  reg
        str     sp
        glo     \reg
        add
        plo     \reg
        ghi     \reg
        adci    0
        phi     \reg
        endm

negate  macro   reg
        glo     \reg
        sdi     0
        plo     \reg
        ghi     \reg
        sdbi    0
        phi     \reg
        endm

; reg = reg * 2; DF is the bit that falls out
double  macro   reg
        glo     \reg
        shl
        plo     \reg
        ghi     \reg
        shlc
        phi     \reg
        endm

; DF=1 if left >= other, without sign
at_least macro  left, other
        glo     \other
        str     sp
        glo     \left
        sm
        ghi     \other
        str     sp
        ghi     \left
        smb
        endm

; DF=1 if reg >= a word variable, without sign
at_least_variable macro reg, variable
        point   \variable + 1
        sex     var
        glo     \reg
        sm
        dec     var
        ghi     \reg
        smb
        sex     sp
        endm

jump_if_differ macro left, other, where
        glo     \other
        str     sp
        glo     \left
        xor
        jnz     \where
        ghi     \other
        str     sp
        ghi     \left
        xor
        jnz     \where
        endm

jump_if_not_zero macro reg, where
        glo     \reg
        jnz     \where
        ghi     \reg
        jnz     \where
        endm

; Goes on at the address in reg. Changes `right`.
jump_to macro   reg
        load    right, .switch\@
        sep     right
.switch\@:
        copy    pc, \reg
        sep     pc
        endm

; to = the word of code at from, which moves past it
read_word macro to, from
        lda     \from
        plo     \to
        lda     \from
        phi     \to
        endm

; reg points at a word of code that counts the bytes after it; moves reg past them all.
skip_counted macro reg
        lda     \reg
        str     sp
        lda     \reg
        plo     tmp
        glo     \reg
        add
        plo     \reg
        glo     tmp
        str     sp
        ghi     \reg
        adc
        phi     \reg
        endm

; Moves reg from one line's header to the next one's.
skip_line macro reg
        rept    LINE_SIZE
        inc     \reg
        endr
        skip_counted \reg
        endm

; Copies the byte at from to to, and advances both.
move_byte macro to, from
        lda     \from
        str     \to
        inc     \to
        endm

; DF=1 if D is in the range, and D is then its distance from the first.
in_range macro  first, last
        smi     \first
        plo     tmp
        sdi     \last - \first
        glo     tmp
        endm

; D = the slot of the variable whose name is the letter D
letter_slot macro
        smi     'A'
        shl
        adi     lo(letter_slots)
        endm
