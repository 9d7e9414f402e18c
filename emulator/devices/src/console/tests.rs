use super::*;

fn running_with(keys: &[u8]) -> Console {
    let mut console = Console::default();
    console.report(Report::Busy, 0);
    console.type_keys(keys, Mode::ECHO);
    console
}

#[test]
fn piped_keys_wait_for_the_prompt() {
    let mut console = running_with(b"A");
    assert!(!console.poll(0));
    assert_eq!(console.take_key(0), None);
    console.report(Report::Prompt, 0);
    assert!(console.poll(0));
    assert_eq!(console.take_key(0), Some(b'A'));
}

#[test]
fn printing_takes_no_keys_but_polling_does() {
    let mut console = running_with(b"A");
    for _ in 0..1000 {
        assert!(!console.poll(0));
        console.send(b'.');
    }
    assert!((0..100).any(|_| console.poll(0)));
}

#[test]
fn a_struck_key_is_found_at_once() {
    let mut console = running_with(b"");
    console.press_key(b'A');
    assert!(console.poll(0));
}

#[test]
fn without_the_host_port_only_close_polls_get_a_key() {
    let mut console = Console::default();
    console.type_keys(b"A", Mode::ECHO);
    assert!(!(0..1000).any(|n| console.poll(n * 1000)));
    assert!((0..300).any(|n| console.poll(1_000_000 + n * 50)));
}

#[test]
fn waiting_to_send_is_not_waiting_for_a_key() {
    let mut console = Console::default();
    console.type_keys(b"A", Mode::ECHO);
    (0..OUTPUT_WINDOW).for_each(|_| console.send(b'.'));
    assert!(!(0..1000).any(|n| console.poll(n * 50)));
}

#[test]
fn a_struck_key_behind_held_ones_is_held_too() {
    let mut console = running_with(b"\r");
    console.press_key(b'A');
    console.report(Report::Prompt, 0);
    assert_eq!(console.take_key(0), Some(RETURN));
    console.report(Report::Busy, 0);
    assert!(!console.poll(0));
}

#[test]
fn break_overtakes_held_keys() {
    let mut console = running_with(b"LIST\r");
    console.press_break();
    assert!(console.take_break());
    assert!(!console.take_break());
    assert_eq!(console.keys_held(), 5);
}

#[test]
fn a_break_at_the_prompt_follows_the_keys_that_came_with_it() {
    for keys in [&b"PRI"[..], b"10 END\rPRI"] {
        let mut console = running_with(keys);
        console.report(Report::Prompt, 0);
        console.press_break();
        let taken = (0..99).filter_map(|_| console.poll(0).then(|| console.take_key(0))?);
        assert_eq!(Vec::from_iter(taken), [keys, &[CTRL_C]].concat());
        assert!(!console.break_is_pending());
    }
}

#[test]
fn an_unseen_break_reaches_the_next_input() {
    let mut console = running_with(b"");
    console.press_break();
    console.report(Report::Input, 0);
    assert!((0..5).any(|_| console.poll(0)));
    assert_eq!(console.take_key(0), Some(CTRL_C));
}

#[test]
fn a_run_is_timed_from_its_return_to_the_prompt() {
    let mut console = running_with(b"\r");
    console.report(Report::Prompt, 0);
    console.take_key(100);
    console.report(Report::Run, 150);
    console.report(Report::Prompt, 1100);
    assert_eq!(console.progress().run_clocks(5000), Some(1000));
}

#[test]
fn a_closed_prompt_gets_no_keys() {
    let mut console = running_with(b"NEW\r");
    console.close_next_prompt();
    console.report(Report::Prompt, 0);
    assert!(!(0..100).any(|_| console.poll(0)));
    assert!(console.is_waiting());
    console.open_prompt();
    assert!(console.poll(0));
}
