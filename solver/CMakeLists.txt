tandem_add_layer(tandem-solver)
target_link_libraries(tandem-solver PUBLIC Threads::Threads PRIVATE tandem::json)
target_compile_options(tandem-solver PRIVATE $<IF:$<CONFIG:Release>,-O3,-Og>)
