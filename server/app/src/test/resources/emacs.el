;;; Fixes a typo after an emoji and adds another word, with eglot or lsp-mode.  -*- lexical-binding: t -*-
;; Batch mode has no command loop and no idle timers, so what they would do is done here.

(defvar use-eglot (equal (getenv "CLIENT") "eglot"))

(defun wait-for-findings (count)
  (let ((deadline (+ (float-time) 60)))
    (while (progn
             (sleep-for 0.2)
             (if use-eglot
                 (progn (eglot--signal-textDocument/didChange) (flymake-start))
               (lsp--flush-delayed-changes))
             (/= count (length (if use-eglot (flymake-diagnostics) (lsp--get-buffer-diagnostics)))))
      (when (> (float-time) deadline)
        (error "Timed out waiting for %d findings" count)))))

(defun act (word title)
  (goto-char (point-min))
  (search-forward word)
  (backward-char 2)
  (cl-letf (((symbol-function 'completing-read)
             (lambda (_prompt choices &rest _)
               (seq-find (lambda (choice) (string-search title choice)) (all-completions "" choices))))
            (last-nonmenu-event t))
    (call-interactively (if use-eglot #'eglot-code-actions #'lsp-execute-code-action))))

(setq eglot-sync-connect 60
      eglot-confirm-server-initiated-edits nil
      lsp-auto-guess-root t
      lsp-auto-configure nil
      lsp-enable-snippet nil
      lsp-restart 'ignore
      make-backup-files nil)
(find-file (getenv "FILE"))
(run-hooks 'post-command-hook)
(wait-for-findings 2)
(act "recieve" "Change to")
(wait-for-findings 1)
(act "prioriti" "project's words")
(wait-for-findings 0)
(save-buffer)
