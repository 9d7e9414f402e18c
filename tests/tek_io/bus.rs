//! `--gpib`, the plotter's page, and BREAK on a stalled bus.

use coldstart_devices::console::Mode;
use coldstart_devices::gpib::{Gpib, Stall};

use crate::support::workshop::Workshop;

#[test]
fn the_plotter_writes_its_page() {
    let keys = "MOVE @1:10,20\nDRAW @1:30,40\nDRAW @1:30.5,90\nPRINT @1,17:2,4\nPRINT @1,25:90\n\
                PRINT @1:\"A<B\"\nPRINT @1:\"&\"\n";
    let shop = Workshop::new();
    shop.pipe(keys, "run tek4052a --gpib 1=plotter:p.svg")
        .exits(0);
    let page = shop.read("p.svg");
    for part in [
        r#"<polyline points="10,80 30,60 30.5,10""#,
        r#"<text x="30.5" y="10" font-size="3.6" textLength="6""#,
        r#"rotate(-90 30.5 10)" xml:space="preserve">A&lt;B</text>"#,
        r#"rotate(-90 34.5 10)" xml:space="preserve">&amp;</text>"#,
    ] {
        assert!(page.contains(part), "{part} is not in\n{page}");
    }
}

#[test]
fn bad_options_are_explained() {
    for (call, message) in [
        ("tek4052a --gpib plotter", "an address and a device"),
        ("tek4052a --gpib 31=echo", "from 1 to 30"),
        ("tek4052a --gpib 1=printer", "the device must be"),
        ("tek4052a --gpib 1=srq:64", "without its bit 64"),
        ("tek4052a --gpib 1=tape", "tape:DIR"),
        ("tek4052a --gpib 1=echo --gpib 1=stall", "two devices"),
        ("tek4052a --gpib 1=plotter:no/p.svg", "no such folder"),
        ("tek4052a --gpib-log no/log", "cannot write no/log"),
        ("elf --gpib 1=echo", "has no GPIB"),
    ] {
        Workshop::new().run(&format!("run {call}")).refuses(message);
    }
}

#[test]
fn break_gets_out_of_a_stalled_transfer() {
    let mut machine = coldstart::boot("tek4052a").unwrap();
    let bus = machine.device_mut::<Gpib>().unwrap();
    bus.attach(9, Box::new(Stall));
    for statement in ["PRINT @9:1", "INPUT @9:A", "OLD @9:", "RBYTE A"] {
        machine.type_line(statement.as_bytes(), Mode::ECHO);
        machine.run(10_000_000);
        assert!(!machine.console().is_waiting(), "{statement}");
        machine.console_mut().press_break();
        let screen = machine.run_until_waiting().unwrap();
        assert!(String::from_utf8_lossy(&screen).contains("ABORTED"));
        assert!(machine.enter("PRINT 6*7").unwrap().ends_with(" 42\n"));
    }
}
