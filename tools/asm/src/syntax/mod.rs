//! From text to tokens. Nothing here knows the value of a symbol.

mod cursor;
mod directive;
mod lexer;
mod substitute;

pub use cursor::Cursor;
pub use directive::Directive;
pub use lexer::{Kind, Name, NameId, Names, Token, tokenise};
pub use substitute::{Arguments, substitute};
