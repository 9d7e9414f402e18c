; Numbers to and from decimal text.

; Writes a number at DIGITS, with a zero after it.
; in:  acc
; out: ptr DIGITS; changes acc and right
format_signed:
        load    ptr, DIGITS
        ghi     acc
        shl
        jnf     format_unsigned.digits
        ldi     '-'
        str     ptr
        inc     ptr
        negate  acc
        jmp     format_unsigned.digits

format_unsigned:
        load    ptr, DIGITS
.digits:
        load    right, powers_of_ten
        sex     right
.skip_zero:
        ldn     right
        jz      .units
        glo     acc
        sm
        inc     right
        ghi     acc
        smb
        inc     right
        jnf     .skip_zero
        dec     right
        dec     right
.digit: ldi     '0'
        plo     tmp
.subtract:
        glo     acc
        sm
        plo     acc
        inc     right
        ghi     acc
        smb
        dec     right
        jnf     .too_far
        phi     acc
        inc     tmp                     ; never carries into the BIOS's half
        jmp     .subtract
.too_far:
        glo     acc
        add
        plo     acc
        glo     tmp
        str     ptr
        inc     ptr
        inc     right
        inc     right
        ldn     right
        jnz     .digit
.units: sex     sp
        glo     acc
        adi     '0'
        str     ptr
        inc     ptr
        ldi     0
        str     ptr
        load    ptr, DIGITS
        retn

powers_of_ten:
        db      lo(10000), hi(10000), lo(1000), hi(1000), 100, 0, 10, 0
        db      0

; Reads the digits at ptr, if any.
; out: acc their value modulo 65536; `wrapped`; ptr past them; changes right
read_decimal:
        point   wrapped
        ldi     0
        str     var
        phi     acc
        plo     acc
.digit: ldn     ptr
        in_range '0', '9'
        jnf     .done
        ghi     acc
        smi     hi(65535 / 10) + 1
        jnf     .times_ten
        ldi     1
        str     var
.times_ten:
        double  acc                     ; below that bound, only the sums can carry
        copy    right, acc
        double  acc
        double  acc
        sum     acc, acc, right
        jnf     .add_digit
        ldi     1
        str     var
.add_digit:
        lda     ptr
        smi     '0'
        add_byte acc
        jnf     .digit
        ldi     1
        str     var
        jmp     .digit
.done:  retn
