; PRINT and PLOT.

print_number:
        call    format_signed
        call    write_text
        lbr     next

print_string:
        if      LEVEL == 2
        call    release
        endif
        copy    ptr, acc
        call    write_text
        lbr     next

print_line_end:
        call    write_line_end
        lbr     next

print_tab:
        ldi     TAB
        call    board_put
        lbr     next

plot_character:
        glo     acc
        call    f_type
        lbr     next

; Moves the cursor to row acc, in the column on the stack.
plot_cursor:
        load    ptr, .sequence
        call    write_text
        call    format_signed
        call    write_text
        ldi     SEMICOLON
        call    board_put
        pop     acc
        call    format_signed
        call    write_text
        ldi     'H'
        call    board_put
        lbr     next
.sequence:
        db      ESCAPE, "[", 0

; Sends the text at ptr, up to its zero. Changes ptr.
write_text:
        lda     ptr
        jz      .done
.send:  call    f_type
        lda     ptr
        jnz     .send
.done:  retn

write_line_end:
        ldi     RETURN
        call    board_put
        ldi     LINE_FEED
        jmp     board_put
