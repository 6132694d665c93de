package org.flowproof.web;

import io.quarkus.deployment.IsDevelopment;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.devui.spi.page.MenuPageBuildItem;
import io.quarkus.devui.spi.page.Page;

/**
 * Puts the page and the solver's route in the Dev UI's left menu. Quarkus offers menu pages to extensions only, so this build step, listed in
 * {@code META-INF/quarkus-build-steps.list}, files ours under Timefold's extension. The route is unofficial:
 * {@code .ci/checks/dev-mode} tells when a Quarkus upgrade breaks it.
 */
public final class DevUiMenu {
    @BuildStep(onlyIf = IsDevelopment.class)
    MenuPageBuildItem page() {
        return new MenuPageBuildItem(
                "timefold-solver-quarkus",
                Page.externalPageBuilder("Flowproof")
                        .url("/", "/")
                        .isHtmlContent()
                        .icon("font-awesome-solid:flag-checkered"),
                Page.externalPageBuilder("Flowproof solver")
                        .url("/q/swagger-ui/#/Schedules", "/q/swagger-ui/#/Schedules")
                        .isHtmlContent()
                        .icon("font-awesome-solid:play"));
    }
}
