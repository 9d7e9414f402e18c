//! `--serial`: the console on a TCP port of the loopback interface, or on a pseudo-terminal.

#![cfg(unix)]

mod support;

use std::fs::OpenOptions;
use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::os::unix::fs::OpenOptionsExt;
use std::time::Duration;

use support::pty::Terminal;

const CTRL_C: &str = "\x03";
const MONITOR_KEY: &str = "\x1D";
const TELNET_OFFER: &[u8] = b"\xFF\xFB\x01\xFF\xFB\x03";

/// Starts `coldstart run`, and gives the place that it names for its console.
fn serve(arguments: &str, files: &[(&str, &str)]) -> (Terminal, String) {
    let arguments = Vec::from_iter(["run"].into_iter().chain(arguments.split(' ')));
    let mut host = Terminal::start(&arguments, files);
    host.until("the console is on ");
    let place = host.until("\n").replace("tcp:", "");
    host.until("Ctrl-C quits.\n");
    (host, place)
}

fn call(place: &str) -> TcpStream {
    assert!(place.starts_with("127.0.0.1:"), "{place}");
    let stream = TcpStream::connect(place).unwrap();
    let patience = Duration::from_secs(60);
    stream.set_read_timeout(Some(patience)).unwrap();
    stream
}

/// Reads up to and including `end`.
#[track_caller]
fn until(line: &mut impl Read, end: &str) -> Vec<u8> {
    let (mut seen, mut byte) = (Vec::new(), [0]);
    while !seen.ends_with(end.as_bytes()) {
        let result = line.read_exact(&mut byte);
        assert!(result.is_ok(), "{}", String::from_utf8_lossy(&seen));
        seen.push(byte[0]);
    }
    seen
}

fn rest_of(mut stream: TcpStream) -> String {
    let mut bytes = Vec::new();
    stream.read_to_end(&mut bytes).unwrap();
    String::from_utf8_lossy(&bytes).replace('\r', "")
}

/// Sends all of `input`, closes the sending half, and reads until the line hangs up.
fn script(place: &str, input: &str) -> String {
    let mut stream = call(place);
    stream.write_all(input.as_bytes()).unwrap();
    stream.shutdown(Shutdown::Write).unwrap();
    rest_of(stream)
}

#[test]
fn the_first_client_gets_the_telnet_offer_and_the_banner() {
    let (_host, place) = serve("elf --serial tcp:0", &[]);
    let opening = until(&mut call(&place), "\n>");
    let banner = opening.strip_prefix(TELNET_OFFER).unwrap();
    assert!(banner.starts_with(b"Rc/Basic"));
}

#[test]
fn the_machine_outlives_a_client_and_serves_one_at_a_time() {
    let (_host, place) = serve("elf --serial tcp:0", &[]);
    let mut first = call(&place);
    first.write_all(b"A=6:PRINT 111*3\r").unwrap();
    until(&mut first, "333\r\n\r\n>");
    assert!(script(&place, "A=0\n").contains("the line is busy"));
    drop(first);
    assert!(script(&place, "PRINT A*7\n").ends_with("PRINT A*7\n42\n\n>"));
}

#[test]
fn a_long_listing_arrives_whole() {
    let (_host, place) = serve("elf --serial tcp:0", &[]);
    let listing = String::from_iter((1..=1500).map(|number| format!("{number} N=N+1\n")));
    assert!(script(&place, &(listing + "RUN\n?N\n")).ends_with(">?N\n1500\n\n>"));
}

#[test]
fn the_monitor_is_on_the_hosts_terminal_and_not_on_the_line() {
    let (mut host, place) = serve("elf --serial tcp:0", &[]);
    let answer = script(&place, &format!("{MONITOR_KEY}\nquit\nPRINT 6*7\n"));
    assert!(answer.ends_with("42\n\n>"), "{answer}");
    host.send(MONITOR_KEY).until("monitor> ");
    host.send("continue\r").until("continue");
    assert!(script(&place, "PRINT 7*7\n").ends_with("49\n\n>"));
    host.send(CTRL_C).exits(0);
}

#[test]
fn a_programs_output_waits_for_a_client() {
    let files = [("p.bas", "10 PRINT 6*7\n20 GOTO 5\n")];
    let (mut host, place) = serve("elf p.bas --serial tcp:0", &files);
    assert!(rest_of(call(&place)).ends_with("42\n\nERROR:3 in line 20\n"));
    host.exits(1);
}

#[test]
fn output_that_nobody_takes_stalls_the_machine_and_is_not_lost() {
    // Never looks at the status. Unstalled, it would reach the clock limit within moments.
    let flood = "
        org $C000
reset:  ldx #'A'
.next:  stx $A001
        inx
        cpx #'Z'+1
        bne .next
        beq reset
        org $FFFC
        dw reset
";
    let arguments = "searle --rom rom.asm --serial tcp:0 --max-clocks 4000000";
    let (_host, place) = serve(arguments, &[("rom.asm", flood)]);
    std::thread::sleep(Duration::from_millis(300));
    let mut letters = vec![0; TELNET_OFFER.len() + 200_000];
    call(&place).read_exact(&mut letters).unwrap();
    let mut pairs = letters[TELNET_OFFER.len()..]
        .iter()
        .zip((b'A'..=b'Z').cycle());
    assert!(pairs.all(|(&got, wanted)| got == wanted));
}

#[test]
fn a_pty_outlives_the_programs_that_open_it() {
    let (_host, path) = serve("elf --serial pty", &[]);
    for answer in ["\n1\r\n\r\n>", "\n2\r\n\r\n>"] {
        let mut options = OpenOptions::new();
        let options = options.read(true).write(true).custom_flags(libc::O_NOCTTY);
        let mut port = options.open(&path).unwrap();
        port.write_all(b"A=A+1:PRINT A\r").unwrap();
        until(&mut port, answer);
    }
}

#[test]
fn a_bad_or_taken_port_is_refused() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let taken = format!("tcp:{}", taken.local_addr().unwrap().port());
    for (line, cause) in [
        ("com1", "give tcp:PORT"),
        ("tcp:70000", "is no port"),
        (&taken, "cannot listen on 127.0.0.1:"),
    ] {
        let mut host = Terminal::start(&["run", "elf", "--serial", line], &[]);
        host.until(cause);
        host.exits(2);
    }
}

/// Each key must be echoed once, as it is struck, and Ctrl-C must be the break key.
fn works_as_a_terminal(mut client: Terminal) {
    client.until("coldstart\n>");
    for key in ["?", "\"", "é", "\""] {
        client.send(key).shows(key);
    }
    client.send("\r").shows("\né\n\n>");
    client.send("10 PRINT 6*7\r20 GOTO 20\rRUN\r").until("42\n");
    client.send(CTRL_C).until("ERROR:0 in line 20\n>");
}

#[test]
#[ignore = "needs telnet"]
fn telnet_works() {
    let (_host, place) = serve("elf --serial tcp:0", &[]);
    let (address, port) = place.split_once(':').unwrap();
    works_as_a_terminal(Terminal::start_program("telnet", &[address, port], &[]));
}

#[test]
#[ignore = "needs picocom"]
fn picocom_works() {
    let (_host, path) = serve("elf --serial pty", &[]);
    works_as_a_terminal(Terminal::start_program("picocom", &["-q", &path], &[]));
}

#[test]
#[ignore = "needs netcat-openbsd"]
fn nc_works() {
    let (_host, place) = serve("elf --serial tcp:0", &[]);
    let command = format!("echo 'PRINT 6*7' | nc -N {}", place.replace(':', " "));
    let mut client = Terminal::start_program("sh", &["-c", &command], &[]);
    client.until(">PRINT 6*7\n42\n");
    client.exits(0);
}
