package org.flowproof.web;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Sees every request first. There is no login, so it keeps out the pages of other sites: those that call this server
 * outright, and those that point a name of their own at it (DNS rebinding).
 */
@Singleton
final class RequestGuard {
    private static final int BEFORE_QUARKUS_FILTERS = 10_000;
    // ECharts styles its tooltips inline. The Dev UI shows the page in a frame.
    private static final String PAGE_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline';"
            + " base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

    private final Set<String> hosts = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));
    private final BigInteger maxBodyBytes;

    RequestGuard(
            @ConfigProperty(name = "quarkus.http.host") String boundHost,
            @ConfigProperty(name = "flowproof.allowed-hosts") Optional<List<String>> allowedHosts,
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize maxBodySize) {
        hosts.add(asInUrl(boundHost));
        allowedHosts.orElse(List.of()).forEach(host -> hosts.add(asInUrl(host)));
        maxBodyBytes = maxBodySize.asBigInteger();
    }

    private static String asInUrl(String host) {
        return (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host).toLowerCase(Locale.ROOT);
    }

    void install(@Observes Filters filters) {
        filters.register(this::guard, BEFORE_QUARKUS_FILTERS);
    }

    private void guard(RoutingContext context) {
        context.response().putHeader("X-Content-Type-Options", "nosniff").putHeader("X-Frame-Options", "SAMEORIGIN");
        String path = context.normalizedPath();
        if (path.equals("/") || path.equals("/index.html")) {
            context.response().putHeader("Content-Security-Policy", PAGE_POLICY);
        } else if (path.startsWith("/q/dev-ui")) {
            // Timefold's card would fetch its logo from the internet.
            context.response().putHeader("Content-Security-Policy", "img-src 'self' data: blob:");
        }
        objection(context.request()).ifPresentOrElse(problem -> refuse(context, problem), context::next);
    }

    private Optional<Problem> objection(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        if (authority == null || !hosts.contains(asInUrl(authority.host()))) {
            return Optional.of(Problem.of(
                    403, "the Host header does not name this server; to use another name, start it with --allow-host"));
        }
        if (isCrossSite(request, authority)) {
            return Optional.of(Problem.of(403, "requests from the pages of other sites are refused"));
        }
        String length = request.getHeader("Content-Length");
        if (length != null && new BigInteger(length).compareTo(maxBodyBytes) > 0) {
            return Optional.of(Problem.of(413, "the request has " + length + " bytes; the limit is " + maxBodyBytes));
        }
        return Optional.empty();
    }

    private static boolean isCrossSite(HttpServerRequest request, HostAndPort authority) {
        String origin = request.getHeader("Origin");
        String own = authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
        if (origin != null && !origin.equalsIgnoreCase("http://" + own) && !origin.equalsIgnoreCase("https://" + own)) {
            return true;
        }
        String site = request.getHeader("Sec-Fetch-Site");
        if (site == null || site.equals("same-origin") || site.equals("none")) {
            return false;
        }
        // A link from elsewhere may open the front page, which changes nothing and shows the other site nothing.
        return !(HttpMethod.GET.equals(request.method())
                && "/".equals(request.path())
                && "document".equals(request.getHeader("Sec-Fetch-Dest")));
    }

    private static void refuse(RoutingContext context, Problem problem) {
        context.response()
                .setStatusCode(problem.status())
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(Json.encode(problem));
        // The body is read and dropped: a client that is still sending would not see the answer.
        context.request().resume();
    }
}
