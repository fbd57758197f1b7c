package org.fleetlang.solver.mip;

class OrToolsTest extends BackendContract {
    @Override
    Backend backend() {
        return Backends.orTools();
    }
}
