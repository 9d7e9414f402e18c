//! What the test programs share. Each of them includes this whole module.

#![allow(dead_code, reason = "each test program uses a part")]

#[cfg(target_os = "linux")]
pub mod desktop;
pub mod grammar;
pub mod manual;
pub mod process;
#[cfg(unix)]
pub mod pty;
pub mod random;
pub mod workshop;
