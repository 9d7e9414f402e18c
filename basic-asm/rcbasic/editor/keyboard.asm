; Collecting a line, from the console or the tape. While that goes on, ptr is where the next
; character goes, `right` is the room left, and acc counts the characters that found none.

; Reads a line from the console. One that is too long is read to its end, and is an error.
; in:  D the report to make first; ptr a buffer that starts a page
; out: ptr at the RETURN that ends the text; changes acc, right and aux
read_line:
        call    board_report
        call    board_get
        plo     aux
        point   mode
        call    board_mode
        str     var
        load    acc, 0
        ldn     var
        ani     MODE_LISTING
        jnz     .listing
        load    right, TYPED_LIMIT
.key:   glo     aux
        xri     RETURN
        jz      .end
        xri     RETURN ^ CTRL_C
        jz      .end
        xri     CTRL_C ^ LINE_FEED
        jz      .next_key
        xri     LINE_FEED ^ BACKSPACE
        jz      .backspace
        glo     aux
        call    echo
        call    collect
.next_key:
        call    board_get
        plo     aux
        jmp     .key
.backspace:
        jump_if_not_zero acc, .uncount
        glo     ptr
        jz      .next_key
        dec     ptr
        inc     right
        skp
.uncount:
        dec     acc
        ldi     BACKSPACE
        call    echo
        ldi     ' '
        call    echo
        ldi     BACKSPACE
        call    echo
        jmp     .next_key

.listing:
        set_byte failure_report, REPORT_REFUSED
        load    right, LISTED_LIMIT
.byte:  glo     aux
        xri     RETURN
        jz      .end
        glo     aux
        call    echo
        call    collect
        call    board_get
        plo     aux
        jmp     .byte

.end:   ldi     RETURN
        str     ptr
        call    echo
        ldi     LINE_FEED
        call    echo
        ldi     REPORT_BUSY
        call    board_report
        jump_if_not_zero acc, long_line_error
        retn

; Sends D, unless the host has turned echo off. Keeps D.
echo:   plo     tmp
        get_byte mode
        ani     MODE_NO_ECHO
        jnz     .done
        glo     tmp
        jmp     board_put
.done:  glo     tmp
        retn

; Adds D to the line, or counts it if there is no room.
collect:
        plo     tmp
        jump_if_not_zero right, .store
        ghi     acc
        shl
        jdf     .done                   ; the count must not wrap round to 0
        inc     acc
.done:  retn
.store: glo     tmp
        str     ptr
        inc     ptr
        dec     right
        retn
