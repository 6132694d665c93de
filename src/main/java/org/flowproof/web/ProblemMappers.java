package org.flowproof.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.stream.Collectors;
import org.flowproof.shop.BadInputException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Turns whatever a route throws into problem details. */
final class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    @ServerExceptionMapper
    Response badInput(BadInputException fault) {
        return respond(400, messageOf(fault)).build();
    }

    @ServerExceptionMapper({MismatchedInputException.class, JsonProcessingException.class})
    Response badJson(JsonProcessingException fault) {
        return respond(400, explain(fault)).build();
    }

    @ServerExceptionMapper
    Response refusal(WebApplicationException fault) {
        if (fault.getCause() instanceof JsonProcessingException json) {
            return badJson(json);
        }
        Response original = fault.getResponse();
        return respond(original.getStatus(), messageOf(fault))
                .header(HttpHeaders.RETRY_AFTER, original.getHeaderString(HttpHeaders.RETRY_AFTER))
                .build();
    }

    @ServerExceptionMapper
    Response internalFault(Exception fault) {
        LOG.error("A request failed", fault);
        return respond(500, "internal fault: " + messageOf(fault)).build();
    }

    /** A browser logs each 4xx answer as an error, even one that the page expects and shows, such as a bad file. */
    @ServerResponseFilter
    void quietStatus(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getEntity() instanceof Problem problem
                && problem.status() < 500
                && "status=200".equals(request.getHeaderString("Prefer"))) {
            response.setStatus(200);
        }
    }

    private static String explain(JsonProcessingException fault) {
        if (!(fault instanceof JsonMappingException mapping)
                || mapping.getPath().isEmpty()) {
            return "the request is not the JSON object that this route takes: " + fault.getOriginalMessage();
        }
        String field = mapping.getPath().stream()
                .map(step -> Objects.requireNonNullElse(step.getFieldName(), Integer.toString(step.getIndex())))
                .collect(Collectors.joining("."));
        return fault instanceof UnrecognizedPropertyException
                ? "the request has an unknown field: " + field
                : "the field " + field + " is missing or has a value of the wrong kind; /q/openapi gives the types";
    }

    private static String messageOf(Exception fault) {
        return Objects.requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName());
    }

    private static Response.ResponseBuilder respond(int status, String detail) {
        return Response.status(status).type(Problem.MEDIA_TYPE).entity(Problem.of(status, detail));
    }
}
