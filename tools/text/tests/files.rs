//! Reading and replacing files.

use std::fs::{self, File};
use std::path::Path;

use coldstart_text::{MAX_FILE_SIZE, read, read_listing, replace_file};

#[test]
fn errors_name_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("my game.BAS");
    let complaint = |path: &Path| {
        let message = read_listing(path).unwrap_err().to_string();
        let rest = message.strip_prefix(path.to_str().unwrap());
        rest.unwrap().to_owned()
    };
    assert_eq!(complaint(&path), ": no such file");
    assert_eq!(complaint(folder.path()), ": this is a folder, not a file");

    fs::write(&path, b"10 END\n2\0 END").unwrap();
    assert!(complaint(&path).starts_with(":2: this is a tokenised"));

    let file = File::create(&path).unwrap();
    file.set_len(MAX_FILE_SIZE as u64).unwrap();
    assert_eq!(read(&path).unwrap().len(), MAX_FILE_SIZE);
    file.set_len(MAX_FILE_SIZE as u64 + 1).unwrap();
    assert!(complaint(&path).ends_with("limit of 16 MB"));
}

#[test]
fn replacing_leaves_one_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a");
    replace_file(&path, b"the first").unwrap();
    replace_file(&path, b"second").unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"second");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    assert!(replace_file(folder.path(), b"").is_err());
    assert!(replace_file(&folder.path().join("absent/a"), b"").is_err());
}

#[test]
fn a_read_only_file_stays() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a");
    fs::write(&path, b"old").unwrap();
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert!(replace_file(&path, b"new").is_err());
    assert_eq!(fs::read(&path).unwrap(), b"old");
}

#[cfg(unix)]
#[test]
fn permissions_and_links_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let [ordinary, file, link] = ["ordinary", "file", "link"].map(|name| folder.path().join(name));
    let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    fs::write(&ordinary, b"").unwrap();
    replace_file(&file, b"old").unwrap();
    assert_eq!(mode(&file), mode(&ordinary));

    fs::set_permissions(&file, fs::Permissions::from_mode(0o750)).unwrap();
    symlink(&file, &link).unwrap();
    replace_file(&link, b"new").unwrap();
    assert!(link.is_symlink());
    assert_eq!(fs::read(&file).unwrap(), b"new");
    assert_eq!(mode(&file), 0o750);
}
