//! Interrupts and the break key, under a running program.

use coldstart_devices::console::Mode;

use crate::rig::Basic;

const WORK: &str = r#"10 DEF FNA(X)=SIN(X)*SQR(X):FOR I=1 TO 300:S=S+FNA(I):GOSUB 30:NEXT
    20 PRINT S;A$:END
    30 A$=RIGHT$(A$+STR$(I),9):F=FRE(0):RETURN"#;

#[test]
fn a_fast_timer_disturbs_nothing() {
    let mut basic = Basic::new();
    basic.tell(WORK);
    let undisturbed = basic.ask("RUN");
    basic.assemble(" tst.b $F00108\n addq.l #1,$F1000\n rte");
    basic.tell("LOKE $68,$F0000:POKE $F00116,$40:POKE $F0011C,$C0:POKE $F00108,242");
    basic.tell("POKE $F0010A,1");
    let ticks = |basic: &Basic| u64::from(u32::from_be_bytes(basic.read(0xF1000)));
    let (began, before) = (basic.0.now(), ticks(&basic));
    assert_eq!(basic.ask("RUN"), undisturbed);
    let expected = (basic.0.now() - began) / 500;
    assert!(expected > 1000 && (ticks(&basic) - before).abs_diff(expected) <= 2);
}

#[test]
fn every_endless_program_can_be_broken_and_continued() {
    let programs = [
        "GOTO 10",
        "IF 1 THEN 10",
        "ON 1 GOTO 10",
        "DO:LOOP",
        "FOR I=1 TO 2 STEP 0:NEXT",
        "RUN",
        "CLEAR:GOSUB 10",
        "WAIT $F0000,1",
        "GET K$:GOTO 10",
    ];
    for program in programs {
        let mut basic = Basic::new();
        basic.tell(&format!("10 {program}"));
        for command in ["RUN", "CONT"] {
            basic.0.type_line(command.as_bytes(), Mode::NO_ECHO);
            basic.0.run(200_000);
            basic.0.console_mut().press_break();
            let screen = basic.0.run_until_waiting().unwrap();
            assert_eq!(screen, b"\r\nBreak in line 10\r\nReady\r\n", "{program}");
        }
    }
}
