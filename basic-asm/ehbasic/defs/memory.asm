; The RAM. README.md has the map.

; What machine code may rely on: docs/ehbasic.md.
RAMBASE         equ     $0800
USER_BASE       equ     RAMBASE-$400    ; always in A3

        ram     RAMBASE
warm_vector:    ds.b    6
usr_vector:     ds.b    6
key_vector:     ds.b    6
send_vector:    ds.b    6
load_vector:    ds.b    6
save_vector:    ds.b    6
break_vector:   ds.b    6
unset_is_zero:  ds.b    1
        endram

        ram     RAMBASE+$190
usr_mantissa:   ds.l    1
usr_exponent:   ds.b    1
usr_sign:       ds.b    1
        endram

value_type      equ     RAMBASE+$1B5

        ram     RAMBASE+$200
; The areas, in order of address.
slots_end:      ds.w    1
code_end:       ds.l    1
line_index:     ds.l    1
heap_start:     ds.l    1
heap_end:       ds.l    1
arrays_start:   ds.l    1
lines_start:    ds.l    1
lines_end:      ds.l    1

; The program.
line_count:     ds.l    1
highest_number: ds.l    1               ; parked lines have a higher one, and no others
parked_code:    ds.l    1               ; see editor/parking.asm
parked_middle:  ds.l    1
parked_lines:   ds.l    1
linked_jumps:   ds.l    1
is_edited:      ds.b    1               ; the index and the variables are stale
is_loading:     ds.b    1
file_line:      ds.l    1
range_first:    ds.l    1
range_last:     ds.l    1

; The run.
frames:         ds.l    1               ; the stack pointer, while BASIC is at its prompt
continue_at:    ds.l    1
restart_at:     ds.l    1               ; the start of the current INPUT or WAIT
restart_stack:  ds.l    1
user_caller:    ds.l    1               ; A5, while the user's machine code runs
function_call:  ds.l    1
whole_limit:    ds.l    1               ; D6
random_state:   ds.l    1
last_text:      ds.l    1               ; of the heap's last block, which can grow in place
fresh_text:     ds.l    1               ; the same, while no variable owns it
input_item:     ds.l    1
data_item:      ds.l    1
data_note:      ds.l    1
data_entry:     ds.l    1               ; in the index: the line after that of data_note

; The console.
column:         ds.l    1
wrap_column:    ds.l    1
last_zone:      ds.l    1               ; from this column on, a comma starts a new line
zone_size:      ds.w    1
null_count:     ds.w    1
held_key:       ds.w    1               ; taken by the break check for GET, or the other way round
line_mode:      ds.b    1
has_faulted:    ds.b    1               ; there has been an exception since a line was last typed

; The compiler.
compiler_stack: ds.l    1               ; 0 unless a line is being compiled
draft_line:     ds.l    1
next_note:      ds.l    1
open_note:      ds.l    1
last_relation:  ds.l    1               ; where the latest comparison became a number
last_outcomes:  ds.w    1
if_count:       ds.w    1               ; IFs that may yet meet an ELSE; twice their number
distant_ifs:    ds.w    1               ; how many of those came before the last colon, likewise
colon_skips:    ds.w    1               ; a chain of skips that land at the next colon
body_skip:      ds.w    1               ; the skip over a DEF's body
is_direct:      ds.b    1
has_lower_case: ds.b    1
if_skips:       ds.w    LONGEST_LINE/2+1
buckets:        ds.w    BUCKETS

digit_text:     ds.b    8
number_text:    ds.b    32
variables_end:
        endram
NO_KEY          equ     -1
NO_TEXT         equ     -1

SLOTS           equ     $1000
SLOTS_LIMIT     equ     $8000           ; a slot's address is a positive word
        assert  variables_end <= SLOTS && SLOTS+SLOT_NAME >= SLOTS_LIMIT

MOST_TOKENS     equ     3*LONGEST_LINE+16

; The tokeniser may overshoot a line's limit by one string or remark before it notices.
        ram     SLOTS_LIMIT+SLOT_NAME
line_buffer:    ds.b    LONGEST_LISTED+1
        even
tokens:         ds.b    MOST_TOKENS+LONGEST_LISTED
tokens_end:
after_load:     ds.b    MOST_TOKENS     ; the tokens that follow a LOAD
        even
                ds.w    1               ; no letter comes before the text
draft_text:     ds.b    2*LONGEST_LISTED+16
        even
draft_code:     ds.b    4096
draft_code_limit:
                ds.b    2048            ; for the operands of the last operation
draft_code_end:
                ds.b    (LONGEST_LINE/2+1)*STRING_SIZE
string_stack_limit:
                ds.b    256*STRING_SIZE
string_stack:
                ds.b    8192            ; for expressions, the compiler and machine code
stack_limit:    ds.b    24576
stack_bottom:   ds.w    1
code_start:
        endram

LEAST_FREE      equ     256
