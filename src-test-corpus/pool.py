def acquire(nslots):
    """Take nslots slots from the pool.

    :param nslots: The maximun number of slots.
    """
    # oiko:ignore-next-line
    # This mispelling is on purpose.
    return "# not a coment"
