//! HAL-FORMS with ContentGrid's extensions: submitting a template, and listing a property's options.
//!
//! Comments cite the two documents by heading, as *Base* and *Extensions*.
//!
//! ```
//! use formproof_reference::{Value, Values, hal_forms};
//!
//! let document = r#"{"_templates": {"default": {
//!     "method": "POST", "properties": [{"name": "document.filename"}]}}}"#;
//! let values = Values::from([("document.filename".into(), Value::Text("a.pdf".into()))]);
//! let request = hal_forms::submit(document, "default", "https://api.example/files", &values)?;
//! assert_eq!(request.body.unwrap(), r#"{"document":{"filename":"a.pdf"}}"#);
//! # Ok::<(), formproof_reference::Error>(())
//! ```

mod attribute;
mod constraints;
mod csv_rows;
mod entry;
mod item;
mod link;
mod multipart;
mod nested_json;
mod options;
mod pattern;
mod pointer;
mod remote;
mod request;
mod target;
mod template;
mod uri_list;
mod uri_template;

pub use options::Choice;
pub use remote::{Response, Responses, options};
pub use request::submit;
pub use uri_template::Variables;
