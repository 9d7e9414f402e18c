//! The line between a machine and its user.

#[derive(Debug, Default)]
pub struct Console;
