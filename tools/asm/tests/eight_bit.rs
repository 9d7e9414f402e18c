//! The 6502 and 1802 back ends.

mod common;
use common::{check, refuse};

#[test]
fn the_6502_picks_zero_page_by_value() {
    check(
        "6502",
        &[
            (
                "lda $12 | lda $1234 | lda a:$12 | lda z:$12,x",
                "A512 AD3412 AD1200 B512",
            ),
            ("lda later | later = 5", "A505"),
            ("lda later | later = $500", "AD0005"),
            ("lda $12,y | ldx $12,y | jmp $12", "B91200 B612 4C1200"),
            ("org $FE | lda next | next: rts", "AD0101 60"),
        ],
    );
}

#[test]
fn the_6502_tells_indirection_from_grouping() {
    check(
        "6502",
        &[
            ("lda (2),y | LDA (2,X) | jmp (2)", "B102 A102 6C0200"),
            (
                "lda (1+2)*3 | lda (1+2),x | lda (1)+(2),y",
                "A509 B503 B90300",
            ),
            ("asl | asl a | a = 7 | lda a | asl a+1", "0A 0A A507 0608"),
        ],
    );
    check(
        "65c02",
        &[(
            "lda (2) | jmp (2,x) | inc | l: bbr1 2,l",
            "B202 7C0200 1A 1F02FD",
        )],
    );
}

#[test]
fn the_6502_jumps_when_a_branch_cannot_reach() {
    check(
        "6502",
        &[
            ("jeq $81", "F07F"),
            ("jeq $82", "D003 4C8200"),
            ("org $100 | jcc $82", "9080"),
            ("org $100 | jcc $81", "B003 4C8100"),
            ("jmi far | org $1000 | far: rts", "1003 4C0010 60"),
        ],
    );
}

#[test]
fn the_6502_refuses_what_it_lacks() {
    refuse(
        "6502",
        &[
            ("bne $82", "from -128 to 127, not 128"),
            ("sta #1", "no such addressing mode"),
            ("lda ($100),y", "zero-page"),
            ("stx $100,y", "zero-page"),
            ("lda #256", "a byte"),
            ("lda", "needs an operand"),
            ("lda (2)", "65C02"),
            ("phx", "65C02"),
            ("inc a", "65C02"),
            ("rts 1", "end of the line"),
        ],
    );
}

#[test]
fn the_1802_takes_registers_in_every_spelling() {
    check(
        "1802",
        &[
            (
                "glo r0 | GHI RF | plo r10 | phi 11 | sep ra+1",
                "80 9F AA BB DB",
            ),
            ("text equ 10 | top equ rc | lda text | str top", "4A 5C"),
            ("rd: inc rd | lbr rd", "1D C00000"),
            (
                "x = $1234 | ldi A.1(x) | ldi a.0(x+1) | ldi high x | ldi x.0",
                "F812 F835 F812 F834",
            ),
            (
                "out 4 | inp 7 .. RCA's comment | call $FF03 | retn",
                "64 6F D4FF03 D5",
            ),
        ],
    );
    refuse(
        "1802",
        &[
            ("ldn r0", "from 1 to 15"),
            ("inc 16", "a register"),
            ("out 0", "a port"),
        ],
    );
}

#[test]
fn an_1802_short_branch_stays_in_the_page_of_its_operand() {
    check(
        "1802",
        &[
            ("org $1FE | br $100", "3000"),
            ("org $1FF | br $280", "3080"),
            ("org $1FF | jz $180", "C20180"),
            ("org $1FC | jnf next | nop | next: idl", "3BFF C4 00"),
            ("org $1FD | jnf next | nop | next: idl", "CB0201 C4 00"),
        ],
    );
    refuse(
        "1802",
        &[
            ("org $1FF | br $180", "leaves its page"),
            ("org $1FE | bz next | next: idl", "leaves its page"),
        ],
    );
}

#[test]
fn a_page_block_is_padded_only_if_it_must_be() {
    check(
        "1802",
        &[
            ("org $FD | page | l: dec 1 | br l | endpage", "21 30FD"),
            (
                "org $FE | l: page | dec 1 | jmp l | endpage",
                "C4C4 21 3000",
            ),
        ],
    );
    refuse(
        "1802",
        &[
            ("page | ds 257 | endpage", "257 bytes"),
            ("page", "no `endpage`"),
        ],
    );
}

#[test]
fn the_1802_has_every_opcode_of_rcas_chart() {
    let registers = |mnemonic: &str, from| {
        (from..16)
            .map(|n| format!("{mnemonic} {n}"))
            .collect::<Vec<_>>()
    };
    let row = |text: &str| text.split(',').map(String::from).collect::<Vec<_>>();
    let chart = [
        row("idl"),
        registers("ldn", 1),
        registers("inc", 0),
        registers("dec", 0),
        row("br 0,bq 0,bz 0,bdf 0,b1 0,b2 0,b3 0,b4 0"),
        row("skp,bnq 0,bnz 0,bnf 0,bn1 0,bn2 0,bn3 0,bn4 0"),
        registers("lda", 0),
        registers("str", 0),
        row("irx,out 1,out 2,out 3,out 4,out 5,out 6,out 7"),
        row("db $68,inp 1,inp 2,inp 3,inp 4,inp 5,inp 6,inp 7"),
        row("ret,dis,ldxa,stxd,adc,sdb,shrc,smb,sav,mark,req,seq,adci 0,sdbi 0,shlc,smbi 0"),
        registers("glo", 0),
        registers("ghi", 0),
        registers("plo", 0),
        registers("phi", 0),
        row("lbr 0,lbq 0,lbz 0,lbdf 0,nop,lsnq,lsnz,lsnf"),
        row("lskp,lbnq 0,lbnz 0,lbnf 0,lsie,lsq,lsz,lsdf"),
        registers("sep", 0),
        registers("sex", 0),
        row("ldx,or,and,xor,add,sd,shr,sm,ldi 0,ori 0,ani 0,xri 0,adi 0,sdi 0,shl,smi 0"),
    ];
    let opcodes = chart
        .iter()
        .flatten()
        .map(|line| common::bytes("1802", line)[0]);
    assert!(opcodes.eq(0..=255));
    check(
        "1802",
        &[
            (
                "bpz 1 | bge 1 | bm 1 | bl 1 | nbr 1 | nlbr 1 | rshr | rshl",
                "3301 3301 3B01 3B01 3801 C80001 76 7E",
            ),
            (
                "jmp 1 | jq 1 | jz 1 | jdf 1 | jnq 1 | jnz 1 | jnf 1",
                "3001 3101 3201 3301 3901 3A01 3B01",
            ),
        ],
    );
}
