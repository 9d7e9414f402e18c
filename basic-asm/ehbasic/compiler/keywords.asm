; The keywords, by first letter; a longer one comes before one that it begins with.

keyword macro   name,text,statement,function,op
TOKEN_\name     equ     FIRST_KEYWORD+(*-keywords)/KEYWORD_SIZE
        db      \text
        ds      KEYWORD_STATEMENT-strlen(\text)
        rom_word \statement
        rom_word \function
        rom_word \op
        dw      TOKEN_\name
        endm

KEYWORD_LEAP    equ     8*KEYWORD_SIZE

;               name     text       as a statement     as an operand     with
keywords:
        keyword ABS,     "ABS(",    0,                 number_to_number, op_abs
        keyword AND,     "AND",     0,                 0,                0
        keyword ASC,     "ASC(",    0,                 string_to_number, op_asc
        keyword ATN,     "ATN(",    0,                 number_to_number, op_atn
        keyword BIN,     "BIN$(",   0,                 digits_function,  bin_forms
        keyword BITCLR,  "BITCLR",  two_numbers,       0,                bitclr_forms
        keyword BITSET,  "BITSET",  two_numbers,       0,                bitset_forms
        keyword BITTST,  "BITTST(", 0,                 bittst_function,  bittst_forms
        keyword CALL,    "CALL",    one_number,        0,                op_call
        keyword CHR,     "CHR$(",   0,                 number_to_string, op_chr
        keyword CLEAR,   "CLEAR",   bare_statement,    0,                op_clear
        keyword CONT,    "CONT",    bare_statement,    0,                op_cont
        keyword COS,     "COS(",    0,                 number_to_number, op_cos
        keyword DATA,    "DATA",    data_statement,    0,                0
        keyword DEC,     "DEC",     count_statement,   0,                -1
        keyword DEEK,    "DEEK(",   0,                 number_to_number, op_deek
        keyword DEF,     "DEF",     def_statement,     0,                0
        keyword DIM,     "DIM",     dim_statement,     0,                0
        keyword DOKE,    "DOKE",    two_numbers,       0,                doke_forms
        keyword DO,      "DO",      bare_statement,    0,                op_do
        keyword ELSE,    "ELSE",    0,                 0,                0
        keyword END,     "END",     bare_statement,    0,                op_end
        keyword EOR,     "EOR",     0,                 0,                0
        keyword EXP,     "EXP(",    0,                 number_to_number, op_exp
        keyword FN,      "FN",      0,                 fn_function,      0
        keyword FOR,     "FOR",     for_statement,     0,                0
        keyword FRE,     "FRE(",    0,                 any_to_number,    op_fre
        keyword GET,     "GET",     get_statement,     0,                0
        keyword GOSUB,   "GOSUB",   gosub_statement,   0,                0
        keyword GOTO,    "GOTO",    goto_statement,    0,                0
        keyword HEX,     "HEX$(",   0,                 digits_function,  hex_forms
        keyword IF,      "IF",      if_statement,      0,                0
        keyword INC,     "INC",     count_statement,   0,                1
        keyword INPUT,   "INPUT",   input_statement,   0,                0
        keyword INT,     "INT(",    0,                 number_to_number, op_int
        keyword LCASE,   "LCASE$(", 0,                 string_to_string, op_lcase
        keyword LEEK,    "LEEK(",   0,                 number_to_number, op_leek
        keyword LEFT,    "LEFT$(",  0,                 end_function,     op_left
        keyword LEN,     "LEN(",    0,                 string_to_number, op_len
        keyword LET,     "LET",     let_statement,     0,                0
        keyword LIST,    "LIST",    list_statement,    0,                0
        keyword LOAD,    "LOAD",    load_statement,    0,                0
        keyword LOG,     "LOG(",    0,                 number_to_number, op_log
        keyword LOKE,    "LOKE",    two_numbers,       0,                loke_forms
        keyword LOOP,    "LOOP",    loop_statement,    0,                0
        keyword MAX,     "MAX(",    0,                 extreme_function, max_forms
        keyword MID,     "MID$(",   0,                 mid_function,     0
        keyword MIN,     "MIN(",    0,                 extreme_function, min_forms
        keyword NEW,     "NEW",     bare_statement,    0,                op_new
        keyword NEXT,    "NEXT",    next_statement,    0,                0
        keyword NOT,     "NOT",     0,                 not_operand,      0
        keyword NULL,    "NULL",    one_number,        0,                op_null
        keyword ON,      "ON",      on_statement,      0,                0
        keyword OR,      "OR",      0,                 0,                0
        keyword PEEK,    "PEEK(",   0,                 number_to_number, op_peek
        keyword PI,      "PI",      0,                 named_constant,   pi
        keyword POKE,    "POKE",    two_numbers,       0,                poke_forms
        keyword POS,     "POS(",    0,                 any_to_number,    op_pos
        keyword PRINT,   "PRINT",   print_statement,   0,                0
        keyword RAMBASE, "RAMBASE", 0,                 named_constant,   rambase_value
        keyword READ,    "READ",    read_statement,    0,                0
        keyword REM,     "REM",     no_statement,      0,                0
        keyword RESTORE, "RESTORE", restore_statement, 0,                0
        keyword RETURN,  "RETURN",  bare_statement,    0,                op_return
        keyword RIGHT,   "RIGHT$(", 0,                 end_function,     op_right
        keyword RND,     "RND(",    0,                 number_to_number, op_rnd
        keyword RUN,     "RUN",     run_statement,     0,                0
        keyword SADD,    "SADD(",   0,                 string_to_number, op_sadd
        keyword SAVE,    "SAVE",    save_statement,    0,                0
        keyword SGN,     "SGN(",    0,                 number_to_number, op_sgn
        keyword SIN,     "SIN(",    0,                 number_to_number, op_sin
        keyword SPC,     "SPC(",    0,                 0,                0
        keyword SQR,     "SQR(",    0,                 number_to_number, op_sqr
        keyword STEP,    "STEP",    0,                 0,                0
        keyword STOP,    "STOP",    bare_statement,    0,                op_stop
        keyword STR,     "STR$(",   0,                 number_to_string, op_str
        keyword SWAP,    "SWAP",    swap_statement,    0,                0
        keyword TAB,     "TAB(",    0,                 0,                0
        keyword TAN,     "TAN(",    0,                 number_to_number, op_tan
        keyword THEN,    "THEN",    0,                 0,                0
        keyword TO,      "TO",      0,                 0,                0
        keyword TWOPI,   "TWOPI",   0,                 named_constant,   two_pi
        keyword UCASE,   "UCASE$(", 0,                 string_to_string, op_ucase
        keyword UNTIL,   "UNTIL",   0,                 0,                0
        keyword USING,   "USING$(", 0,                 using_function,   0
        keyword USR,     "USR(",    0,                 usr_function,     0
        keyword VAL,     "VAL(",    0,                 string_to_number, op_val
        keyword VARPTR,  "VARPTR(", 0,                 varptr_function,  0
        keyword WAIT,    "WAIT",    wait_statement,    0,                0
        keyword WHILE,   "WHILE",   0,                 0,                0
        keyword WIDTH,   "WIDTH",   width_statement,   0,                0
        ds      KEYWORD_LEAP,$FF        ; above every letter, wherever a leap lands

; in:  A0 text that begins with a letter; D3.B $FF, or all but CASE_BIT to ignore case
; out: Z set if a keyword is there; then A4 is its record and D2.W its length. Changes D0, D1 and D4.
find_keyword:
        move.b  (a0),d0
        and.b   d3,d0
        lea     keywords-KEYWORD_LEAP(pc),a4
.leap:  lea     KEYWORD_LEAP(a4),a4
        cmp.b   KEYWORD_LEAP(a4),d0
        bhi     .leap
.try:   cmp.b   (a4),d0
        bhi     .next
        bne     .done
        moveq   #0,d2
.letter:
        addq.w  #1,d2
        move.b  0(a4,d2.w),d1
        beq     .done
        move.b  0(a0,d2.w),d4
        eor.b   d4,d1
        and.b   d3,d1
        beq     .letter
.next:  lea     KEYWORD_SIZE(a4),a4
        bra     .try
.done:  rts

; in:  D0.B a keyword's token
; out: A2 its record. Changes D0.
keyword_record:
        andi.w  #FIRST_KEYWORD-1,d0
        lsl.w   #KEYWORD_SHIFT,d0
        lea     keywords(pc),a2
        adda.w  d0,a2
        rts
