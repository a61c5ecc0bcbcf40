package fgpp.testing;

/** A host that grants only the memory that a call cannot do without. */
public final class FrugalHost extends CountingHost {
    @Override
    public boolean tryReserve(long bytes) {
        return false;
    }
}
