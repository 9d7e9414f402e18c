//! Text files as people save them.
//!
//! [`read_text`] gives the same string whatever a file's encoding and line ends, [`read_listing`]
//! gives the bytes that a BASIC gets for each line, and [`replace_file`] writes a file whole or
//! not at all.

mod decode;
mod error;
mod file;
mod listing;
mod source;
mod tektronix;
mod typed;

pub use decode::decode;
pub use error::{Cause, Error};
pub use file::{MAX_FILE_SIZE, read, read_listing, read_text, replace_file, replace_file_with};
pub use listing::{Line, listing, listing_file};
pub use source::plain_source;
pub use tektronix::{tektronix_listing, tektronix_tape_listing};
pub use typed::TypedText;
