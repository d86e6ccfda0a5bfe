package io.windhover.driver.modbus;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.ModbusSlaveException;
import com.ghgande.j2mod.modbus.msg.ModbusRequest;
import com.ghgande.j2mod.modbus.msg.ReadInputRegistersRequest;
import com.ghgande.j2mod.modbus.msg.ReadMultipleRegistersRequest;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;

/** Requests and replies from the unit's number on, as TCP and RTU frames both hold them. */
final class Messages {

  /** The unit, the function, and the count of bytes or the code of the exception. */
  static final int HEAD = 3;

  private Messages() {}

  static byte[] encode(Request request) throws IOException {
    ModbusRequest message =
        switch (request.table()) {
          case HOLDING -> new ReadMultipleRegistersRequest(request.address(), request.count());
          case INPUT -> new ReadInputRegistersRequest(request.address(), request.count());
        };
    message.setUnitID(request.unitId());
    message.setHeadless();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    message.writeTo(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  /** The length of the reply that starts at the offset; 0 if what starts there does not fit. */
  static int replyLength(Request request, byte[] bytes, int offset) {
    if (bytes.length - offset < HEAD || Byte.toUnsignedInt(bytes[offset]) != request.unitId()) {
      return 0;
    }
    int function = Byte.toUnsignedInt(bytes[offset + 1]);
    if (function == request.table().function() + Modbus.EXCEPTION_OFFSET) {
      return HEAD;
    }
    int size = Byte.toUnsignedInt(bytes[offset + 2]);
    return function == request.table().function() && size == 2 * request.count() ? HEAD + size : 0;
  }

  /** The registers in a reply that fits its request. */
  static byte[] registers(byte[] reply) throws ModbusSlaveException {
    if (reply.length == HEAD) {
      throw new ModbusSlaveException(Byte.toUnsignedInt(reply[2]));
    }
    return Arrays.copyOfRange(reply, HEAD, reply.length);
  }

  static String noReply(Request request, Duration timeout) {
    return "no reply within " + timeout.toMillis() + " ms for " + request;
  }
}
