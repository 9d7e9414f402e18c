; Printing, and reading keys and lines.

BIOS_KEY_BREAK          equ     $03
BIOS_KEY_BACKSPACE      equ     $08
BIOS_FORM_FEED          equ     $0C
BIOS_KEY_RETURN         equ     $0D
BIOS_KEY_DELETE         equ     $7F
BIOS_LINE_LIMIT         equ     256

; Prints a character. A form feed clears the screen.
; in:  D the character
; out: D and DF are kept
bios_type:
        xri     BIOS_FORM_FEED
        jz      .clear
        xri     BIOS_FORM_FEED
        jmp     driver_put
.clear: call    bios_inmsg
        db      "\e[2J", 0
        ldi     BIOS_FORM_FEED
        retn

; in:  RF text
; out: RF past its zero
bios_msg:
        lda     rf
        jz      .done
        call    bios_type
        jmp     bios_msg
.done:  retn

; Prints the text that follows the call, and returns past its zero.
bios_inmsg:
        lda     r6
        jz      .done
        call    bios_type
        jmp     bios_inmsg
.done:  retn

; Prints a key, if RE.1 and the host port both want echo.
; in:  D the key
; out: D and DF are kept
bios_echo:
        stxd
        ghi     re
        ani     BIOS_ECHO_ON
        jz      .silent
        call    driver_mode
        ani     MODE_NO_ECHO
        jnz     .silent
        irx
        ldx
        jmp     driver_put
.silent:
        irx
        ldx
        retn

; out: D the next key
bios_read:
        ldi     REPORT_INPUT
        call    driver_report
        call    driver_get
        call    bios_echo
        stxd
        ldi     REPORT_BUSY
        call    driver_report
        irx
        ldx
        retn

; As bios_inputl, for up to 256 characters.
bios_input:
        bios_load rc, BIOS_LINE_LIMIT
; Reads a line and adds a zero. Keys beyond the limit are dropped.
; in:  RF the buffer, RC the most characters to store
; out: RF at the zero, RC the room left; DF=1 if Ctrl-C ended the line
bios_inputl:
        bios_push ra
        bios_load ra, 0                 ; characters stored
        ldi     REPORT_INPUT
        call    driver_report
.key:   call    driver_get
        str     r2
        xri     BIOS_KEY_RETURN
        jz      .return
        ldx
        xri     BIOS_KEY_BREAK
        jz      .break
        ldx
        xri     BIOS_KEY_BACKSPACE
        jz      .erase
        ldx
        xri     BIOS_KEY_DELETE
        jz      .erase
        glo     rc
        jnz     .store
        ghi     rc
        jz      .key
.store: ldx
        str     rf
        inc     rf
        inc     ra
        dec     rc
        call    bios_echo
        jmp     .key

.erase: glo     ra
        jnz     .rub_out
        ghi     ra
        jz      .key
.rub_out:
        dec     rf
        dec     ra
        inc     rc
        ldi     BIOS_KEY_BACKSPACE
        call    bios_echo
        ldi     ' '
        call    bios_echo
        ldi     BIOS_KEY_BACKSPACE
        call    bios_echo
        jmp     .key

.break: smi     0                       ; DF=1
        jmp     .finish
.return:
        ldx
        call    bios_echo
        adi     0                       ; DF=0
.finish:
        ldi     0
        str     rf
        bios_pop ra
        ldi     REPORT_BUSY
        jmp     driver_report

; The UART has no line to watch, so this asks the host port.
; out: DF=1 if the break key has been pressed
bios_brktest:
        board_select HOST_BREAK
        call    driver_read_host
        shr
        retn
