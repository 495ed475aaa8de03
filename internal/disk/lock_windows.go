package disk

import (
	"errors"
	"path/filepath"
	"time"

	"golang.org/x/sys/windows"
)

// deletionPatience tells a lock file that is being deleted from a folder that
// may not be written: Windows denies access to both.
const deletionPatience = time.Second

// Windows cannot lock a folder. It can keep a file to one process, and delete it when that lets go or dies.
func tryLock(folder string) (unlock func(), err error) {
	name, err := windows.UTF16PtrFromString(filepath.Join(folder, ".drover.lock"))
	if err != nil {
		return nil, err
	}
	for start := time.Now(); ; time.Sleep(lockPoll) {
		handle, err := windows.CreateFile(name, windows.GENERIC_WRITE, 0, nil, windows.OPEN_ALWAYS, windows.FILE_FLAG_DELETE_ON_CLOSE, 0)
		switch {
		case err == nil:
			return func() { _ = windows.CloseHandle(handle) }, nil
		case errors.Is(err, windows.ERROR_SHARING_VIOLATION):
			return nil, errLocked
		case !errors.Is(err, windows.ERROR_ACCESS_DENIED) || time.Since(start) > deletionPatience:
			return nil, err
		}
	}
}
